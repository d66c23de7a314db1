"""Records new public names, calculators and revisions. It refuses what breaks a release."""

import argparse
import os
import sys

import django


def arguments():
    parser = argparse.ArgumentParser(prog="python -m tests.released.record", description=__doc__)
    parser.add_argument("slugs", nargs="*", help="look for more cases for these calculators")
    parser.add_argument(
        "--restock",
        action="store_true",
        help="freeze today's catalog, for a calculator that needs its new parts",
    )
    parser.add_argument(
        "--tables-change-no-result",
        action="store_true",
        help="accept an edited standard table with no new revision",
    )
    return parser


def main():
    os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
    django.setup()
    from calculators import registry
    from tests.released import ledger, promises, recording, revisions, surface, tables
    from tests.released.shelf import FrozenShelf

    parser = arguments()
    options, calculators = parser.parse_args(), registry.calculators()
    if unknown := set(options.slugs) - set(calculators):
        parser.error(f"no such calculator: {', '.join(sorted(unknown))}")

    # All is judged before anything is written, so that a refusal leaves no half record.
    shelf, today = FrozenShelf.read(), surface.lines()
    pairs = [(each, ledger.read(slug)) for slug, each in calculators.items()]
    refusals = [revisions.breach(each, old, shelf) for each, old in pairs]
    refusals.append(promises.breach(promises.recorded(), today))
    is_revised = any(old and each.revision > old.revision for each, old in pairs)
    if not (is_revised or options.tables_change_no_result):
        refusals.append(tables.breach(tables.recorded(), tables.current()))
    if any(refusals):
        sys.exit("\n\n".join([*filter(None, refusals), "Nothing was recorded."]))

    new_shelf = FrozenShelf.as_shipped() if options.restock else None
    for slug, each in calculators.items():
        if said := recording.record(each, shelf, search=slug in options.slugs, new_shelf=new_shelf):
            print(said, flush=True)
    if new_shelf:
        new_shelf.write()
    tables.write()
    print(f"{len(promises.add(today))} public names added.")


if __name__ == "__main__":
    main()
