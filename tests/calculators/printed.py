"""Redoes a printed formula as a reader would. It shares no code or unit table with the engine."""

import math
import re
from functools import cache
from html.parser import HTMLParser

_UNITS = {
    "µm": 1e-6, "mm": 1e-3, "cm": 1e-2, "dm": 0.1, "m": 1, "km": 1e3, "in": 0.0254, "L": 1e-3,
    "g": 1e-3, "kg": 1, "t": 1e3, "ms": 1e-3, "s": 1, "min": 60, "h": 3600, "Hz": 1,
    "N": 1, "daN": 10, "kN": 1e3, "kgf": 9.80665, "J": 1, "kJ": 1e3, "W": 1, "kW": 1e3,
    "Pa": 1, "kPa": 1e3, "bar": 1e5, "MPa": 1e6, "GPa": 1e9,
    "rev": 1, "tr": 1, "Mrev": 1e6, "Mtr": 1e6, "rpm": 1 / 60, "rad": 1, "°": math.pi / 180,
    "°C": 1, "K": 1, "%": 0.01, "A": 1, "kA": 1e3, "Ω": 1, "mΩ": 1e-3, "µΩ": 1e-6,
    "V": 1, "kVA": 1e3,
}  # fmt: skip
_POWERS = {"": 1, "²": 2, "³": 3, "⁴": 4}
_ATOM = r"(?:°C|°|%|[A-Za-zµΩ]+[²³⁴]?)"
_MEASURE = re.compile(
    r"(?<![a-z])(?P<number>10\^\(-?\d+\)(?=\u00a0[\w/])|\d+(?:\.\d+)?(?:e-?\d+|×10\^\(-?\d+\))?)"
    rf"(?:(?:\u00a0|(?=°))(?P<unit>(?:/?{_ATOM})(?:[·/]{_ATOM})*))?"
)
_NAMES = {name: getattr(math, name) for name in ("sqrt", "sin", "cos", "tan", "asin", "acos")}
_NAMES |= {"atan": math.atan, "ln": math.log, "exp": math.exp, "π": math.pi, "min": min, "max": max}
_NAMES |= {
    "abs": abs,
    "ceil": lambda x: math.ceil(float(f"{x:.10g}")),
    "floor": lambda x: math.floor(round(x, 9)),
}


def in_si(unit):
    factor = 1.0
    for sign, name, power in re.findall(r"([·/]?)([^·/²³⁴]+)([²³⁴]?)", unit):
        factor *= _UNITS[name] ** (_POWERS[power] * (-1 if sign == "/" else 1))
    return factor


@cache
def evaluate(text, language="en"):
    """The value in SI units of a substitution or a result."""
    text = text.replace("\u202f", "").replace("−", "-")
    if language == "fr":
        text = text.replace(",", ".").replace(";", ",")

    def measure(match):
        number = match["number"].replace("×", "*")
        return f"(({number})*{in_si(match['unit'] or '')!r})"

    code = _MEASURE.sub(measure, text).replace("×", "*").replace("^", "**").replace("\u00a0", " ")
    code = re.sub(r"(?<![\w)])\|", "abs(", code).replace("|", ")")
    return eval(code, {"__builtins__": {}}, _NAMES)


class _OneLine(HTMLParser):
    _MARKS = {
        "frac": ("(", ")"),
        "top": ("(", ")"),
        "bottom": ("/(", ")"),
        "fence": ("(", ")"),
        "root": ("sqrt(", ")"),
    }

    def __init__(self):
        super().__init__()
        self.text, self._closers = "", []

    def handle_starttag(self, tag, attrs):
        marks = ("^(", ")") if tag == "sup" else self._MARKS.get(dict(attrs).get("class"), ("", ""))
        self.text += marks[0]
        self._closers.append(marks[1])

    def handle_endtag(self, tag):
        self.text += self._closers.pop()

    def handle_data(self, data):
        self.text += data


def evaluate_html(html, language="en"):
    parser = _OneLine()
    parser.feed(html)
    return evaluate(parser.text, language)
