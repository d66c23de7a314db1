"""With -q, one line of percentages in place of a dot for each test. Failures are told in full."""

import pytest


def pytest_configure(config):
    if config.get_verbosity() < 0 and not hasattr(config, "workerinput"):
        config.pluginmanager.register(Progress(config))


class Progress:
    def __init__(self, config):
        self.config, self.total, self.done, self.tenths = config, 0, 0, 0

    def pytest_collection_finish(self, session):
        self.total = len(session.items)

    @pytest.hookimpl(optionalhook=True)
    def pytest_xdist_node_collection_finished(self, ids):
        self.total = len(ids)

    @pytest.hookimpl(wrapper=True)
    def pytest_report_teststatus(self, report):
        category, letter, word = yield
        return category, letter if report.failed else "", word

    def pytest_runtest_logfinish(self):
        self.done += 1
        tenths = 10 * self.done // max(self.total, 1)
        if tenths > self.tenths and self.total >= 100:
            self.tenths = tenths
            terminal = self.config.pluginmanager.get_plugin("terminalreporter")
            terminal.write(f"{10 * tenths}% ", flush=True)
