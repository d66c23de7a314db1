"""The columns of a parts list, as CAD programs and people head them, and what their cells say."""

import re
from decimal import Decimal

from django.core.exceptions import ValidationError
from django.utils.translation import gettext, gettext_lazy, pgettext_lazy

from catalog import numbers
from catalog.spreadsheets.read import heading_key
from projects.bom.models import Process, Unit

# Where a file has two headings of a column, the one listed first is read.
_COLUMNS = {
    "item": (gettext_lazy("Item no."), "Repère, Rep, Item no, Item number, Index, Pos, Position, "
             "Item, N° article, No. article, Numéro d'article, Article, Numéro, N°, Find number, "
             "Repère de pièce, Numéro de document, Document number"),
    "quantity": (gettext_lazy("Quantity"), "Quantité, Quantity, Qté, Qty, Qt, Quant, Qnty, "
                 "Item qty, Nombre, Nb, Nbre, Count"),
    "description": (gettext_lazy("Description"), "Description, Desc"),
    "name": (gettext_lazy("Designation"), "Désignation, Name, Nom, Part name, Nom de la pièce, "
             "Component name, Component, Composant, Part, Pièce, Libellé, Intitulé, Title, Titre"),
    "part_number": (gettext_lazy("Part number"), "Part number, Référence, Réf, Part no, P/N, "
                    "Numéro de pièce, N° de pièce, Code"),
    "level": (gettext_lazy("Level"), "Level, Niveau, BOM level"),
    "assembly": (gettext_lazy("Assembly"), "Assembly, Ensemble, Sous-ensemble, Assemblage"),
    "unit": (gettext_lazy("Unit"), "Unité, Unit, Units, UOM"),
    "stock": (gettext_lazy("Raw stock"), "Raw stock, Matière première, Brut"),
    "cut_length": (gettext_lazy("Cut length (mm)"), "Cut length, Longueur de coupe, "
                   "Longueur de débit, Longueur débitée, Length, Longueur, Long, Lg"),
    "cut_width": (gettext_lazy("Blank width (mm)"), "Blank width, Largeur du flan, Width, Largeur"),
    "material": (gettext_lazy("Material"), "Matériau, Material, Matière, Matériaux"),
    "process": (pgettext_lazy("bill of materials", "Process"), "Fabrication, Process, Procédé"),
    "supplier": (gettext_lazy("Supplier"), "Fournisseur, Supplier, Vendor"),
    "drawn_by": (gettext_lazy("Drawn by"), "Responsable du dessin, Drawn by, Responsable, "
                 "Responsable dessin, Dessinateur, Owner, Designer, Author, Auteur"),
    "unit_mass": (gettext_lazy("Unit mass (kg)"), "Unit mass, Masse unitaire, Mass, Masse, "
                  "Weight, Poids"),
    "unit_price": (gettext_lazy("Unit price"), "Unit price, Prix unitaire, Unit cost, "
                   "Coût unitaire, Price, Prix"),
}  # fmt: skip
LABELS = {name: label for name, (label, _headings) in _COLUMNS.items()}
SYNONYMS = {name: headings.split(", ") for name, (_label, headings) in _COLUMNS.items()}

_UNITS = {
    spelling: (unit, Decimal(factor))
    for unit, factor, spellings in (
        (Unit.PIECE, "1", "piece pieces pce pces pc pcs p u un unite unit units ea each x"),
        (Unit.METRE, "1", "m metre metres meter meters"),
        (Unit.METRE, "0.01", "cm"),
        (Unit.METRE, "0.001", "mm"),
        (Unit.SQUARE_METRE, "1", "m2"),
        (Unit.KILOGRAM, "1", "kg"),
        (Unit.KILOGRAM, "0.001", "g"),
        (Unit.LITRE, "1", "l litre litres liter liters"),
    )
    for spelling in spellings.split()
}
_QUANTITY = re.compile(
    r"[x×]?\s*(.*?[\d.,])\s*((?:[^\W\d]|×)[^\s\d]*2?)?", re.IGNORECASE | re.DOTALL
)
_MACHINING = re.compile(r"usin|machin|tourn|frais")
_SHEET_AND_TUBE = re.compile(r"^cm|cm$|metallique|chaudron|tolerie|sheet|soud|weld")
_STANDARD = re.compile(r"standard|commerce|achat|achete|bought|purchase")


def read_quantity(cell: str, unit: str, spelling: str) -> tuple[Decimal, str]:
    """A unit in the cell comes before that of the unit column or the heading."""
    typed = _QUANTITY.fullmatch(cell)
    digits, unit = (typed[1], typed[2] or unit) if typed else (cell, unit)
    key = heading_key(unit.replace("²", "2")) or "piece"
    if key not in _UNITS:
        message = gettext("“%(unit)s” is not a unit of quantity. Use pieces, m, m², kg or L.")
        raise ValidationError(message % {"unit": unit[:20]})
    found, factor = _UNITS[key]
    return numbers.exact(numbers.read(digits, spelling=spelling) * factor), found


def read_measure(cell: str, heading_unit: str, unit: str, spelling: str) -> Decimal | None:
    """In `unit`. CAD programs write a zero or a dash where they have nothing."""
    if not unit:
        cell = re.sub(r"[€$£]|EUR", "", cell).strip()
    if cell in ("", "-", "–", "—"):
        return None
    if unit and heading_unit and cell[-1].isdigit():
        cell = f"{cell} {heading_unit}"
    return numbers.read(cell, unit, spelling) or None


def read_process(cell: str) -> str | None:
    """None if it names no process that we know."""
    key = heading_key(cell)
    machined, formed = _MACHINING.search(key), _SHEET_AND_TUBE.search(key)
    if key == Process.BOTH or (machined and formed):
        return Process.BOTH
    if machined or formed:
        return Process.MACHINING if machined else Process.SHEET_AND_TUBE
    if _STANDARD.search(key):
        return Process.STANDARD
    return None if key else ""
