"""This family's reference pages, printed from the formulas that the calculators use."""

import re

from calculators.engine import (
    Expression,
    Notation,
    Quantity,
    Reference,
    ReferenceTable,
    Words,
    _,
    cos,
    joined,
    pi,
    sin,
)
from calculators.engine.render.formula import formula_text
from calculators.methods.structures.column import JOHNSON
from calculators.methods.structures.section import SHAPE_NAMES, STEPS, Given
from calculators.solvers.geometry.shapes import SHAPES, Work
from calculators.standards.sources import THESIS
from calculators.standards.structures.textbook import BEAM_CASES, COLUMN_ENDS, LAYOUTS, LOADINGS


def _printed(formula: Expression) -> Words:
    """On one line, with raised powers, and with decimals left to the reader's language."""
    text = re.sub(r"\^(\d)", lambda power: "⁰¹²³⁴"[int(power[1])], formula_text(formula.tree, "en"))
    text = text.replace("sqrt", "√")
    if decimal := re.search(r"\d+\.\d+", text):
        return joined(text.replace(decimal[0], "{number}"), number=float(decimal[0]))
    return Notation(text)


def _shape_table(shape: str) -> ReferenceTable:
    rows: list[list[Words]] = []

    def let(name: str, formula: Expression) -> Quantity:
        result = STEPS[name]
        if name != "radians":
            equation = joined("{a} = {b}", a=Notation(result.symbol), b=_printed(formula))
            rows.append([result.label, equation])
        return Quantity(formula.to(result.unit), result.unit, result.symbol)

    declared = [Given.declared[name] for name in SHAPES[shape].dimensions]
    sizes = [each.read(each.example or Given.thickness.example, "en") for each in declared]
    SHAPES[shape].formulas(Work(let, pi, sin, cos), *sizes)
    legend = [joined("{a} ({b})", a=each.label, b=Notation(each.symbol)) for each in declared]
    note: Words = legend
    if Given.angle in declared:
        limit = _("α is in radians; y_G and z_G are written for α up to π.")
        note = joined("{legend}. {limit}", legend=legend, limit=limit)
    return ReferenceTable(SHAPE_NAMES[shape], [_("Property"), _("Formula")], rows, note)


def _beam_table(layout: str) -> ReferenceTable:
    L, a = Quantity(2, "m", "L"), Quantity(1, "m", "a")
    E, I_y = Quantity(1, "MPa", "E"), Quantity(1, "mm⁴", "I")
    loads = {"uniform": Quantity(1, "N/mm", "q"), "couple": Quantity(1, "N·m", "C")}
    rows: list[list[Words]] = []
    for (held, loading), case in BEAM_CASES.items():
        if held == layout:
            load = loads.get(loading, Quantity(1, "N", "F"))
            formulas = (case.moment(load, L, a), case.deflection(load, L, a, E, I_y))
            rows.append([LOADINGS[loading], *map(_printed, formulas)])
    columns = [_("Load"), _("Largest bending moment"), _("Largest deflection")]
    return ReferenceTable(LAYOUTS[layout], columns, rows)


REFERENCES = [
    Reference(
        slug="section-formulas",
        title=_("Section formulas"),
        summary=_("Area, centroid and second moments about the centroid, with sharp corners."),
        tables=[_shape_table(shape) for shape in SHAPES],
        sources=[THESIS],
        used_by=["section", "beam", "column"],
    ),
    Reference(
        slug="beam-cases",
        title=_("Textbook beam cases"),
        summary=_("The largest moment and deflection of a beam of span L and stiffness E·I."),
        tables=[_beam_table(layout) for layout in LAYOUTS],
        sources=[
            THESIS,
            _("The other cases follow from E·I·v″ = M, and agree with the beam solver."),
        ],
        used_by=["beam"],
    ),
    Reference(
        slug="column-ends",
        title=_("End conditions of columns"),
        summary=_("The buckling length L_k = K·L for each way of holding a bar in compression."),
        tables=[
            ReferenceTable(
                _("Buckling length factor"),
                [_("End conditions"), "K", _("Typical case")],
                [[ends.label, ends.factor, ends.use] for ends in COLUMN_ENDS.values()],
                _("No real end is quite fixed. In doubt, take the larger K."),
            )
        ],
        sources=[THESIS, JOHNSON],
        used_by=["column"],
    ),
]
