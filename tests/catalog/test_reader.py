import io
import zipfile
from pathlib import Path

import pytest
import xlsxwriter

from catalog.spreadsheets.read import read_table
from core.files import UnreadableFile, read_upload

SYNONYMS = {
    "item": ["Item no.", "Repère"],
    "name": ["Désignation", "Description", "Name"],
    "quantity": ["Quantity", "Qté"],
}
ROWS = [("010", "Arbre épaulé Ø20", "0,75"), ("1.10", "Écrou à créneaux", "2")]


def read(content, max_rows=10):
    table = read_table(content, SYNONYMS, required=["quantity"], max_rows=max_rows)
    return {row.number: tuple(table.cell(row, name) for name in SYNONYMS) for row in table.rows}


def text(separator=";", ending="\r\n"):
    rows = [
        ["Treuil, indice B"],
        [],
        ["REPÈRE", " désignation ", "QTÉ (u)"],
        ROWS[0],
        [""] * 3,
        ROWS[1],
    ]
    quoted = [[f'"{c}"' if separator in c else c for c in row] for row in rows]
    return ending.join(separator.join(row) for row in quoted)


def workbook(*sheets):
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as book:
        for rows in sheets:
            sheet = book.add_worksheet()
            for cell, values in rows.items():
                sheet.write_row(cell, values)
    return file.getvalue()


def archive(members):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as packed:
        for name, content in members.items():
            packed.writestr(name, content)
    return file.getvalue()


@pytest.mark.parametrize("separator", ";,\t")
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252", "cp850", "mac_roman"]
)
def test_text_as_people_save_it(encoding, separator):
    assert read(text(separator).encode(encoding)) == {4: ROWS[0], 6: ROWS[1]}


def test_excels_hint_and_old_line_endings():
    assert read(("sep=;\r" + text(ending="\r")).encode()) == {4: ROWS[0], 6: ROWS[1]}


def test_a_heading_at_the_bottom():
    content = "Treuil\n2\t1\tTube, 6060\n1\t4\tFlasque\nRepère\tQté\tDescription\nPage 1\n"
    assert read(content.encode()) == {2: ("2", "Tube, 6060", "1"), 3: ("1", "Flasque", "4")}


def test_the_first_synonym_wins_and_quotes_are_kept():
    content = b'Name,Description,Quantity\nW-1,"Two\nlines" ,1\nW-2,1/2" pipe,="010"\n'
    assert read(content) == {2: ("", "Two\nlines", "1"), 3: ("", '1/2" pipe', "010")}


def test_unknown_headings_are_left_for_mapping_by_hand():
    table = read_table(b"a;b\n1,5;2,5\n", SYNONYMS, max_rows=5)
    assert (table.heading.cells, table.rows[0].cells, table.columns) == (
        ("a", "b"),
        ("1,5", "2,5"),
        {},
    )


def test_a_workbook_keeps_its_text_and_its_row_numbers():
    table = {
        "B3": ["Repère", "Name", "Qté"],
        "B5": ["1.10", "Axle", 0.1 + 0.2],
        "B6": ["010", "B", 4],
    }
    assert read(workbook({"A1": ["Read me"]}, table)) == {
        5: ("1.10", "Axle", "0.3"),
        6: ("010", "B", "4"),
    }


@pytest.mark.parametrize("name", ["parts.xls", "parts.ods"])
def test_older_and_open_workbooks(name):
    content = (Path(__file__).parents[1] / "data" / name).read_bytes()
    assert read(content) == {4: ("010", "Arbre épaulé Ø20", "0.75"), 6: ROWS[1]}


REFUSED = {
    "is empty": lambda: b"\n \n",
    "these columns: Quantity": lambda: b"Name\nAxle\n",
    "Two columns are headed": lambda: b"Quantity;quantity (kg)\n1;2\n",
    "Row 3 has a quotation mark": lambda: b'Name;Quantity\nA;1\n"B;2\nC;3\n',
    "Line 3 has a damaged": lambda: "Name;Qté\nA;1\n".encode() + b"\xe9;2\n",
    "more than 10 rows": lambda: b"Quantity\n" + b"1\n" * 11,
    "more than 500 columns": lambda: b"Quantity;Name\n1" + b";x" * 500,
    "not a CSV": lambda: b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(1, 255)),
    "limit of 10 MB": lambda: read_upload(io.BytesIO(b"x" * (10 * 2**20 + 1))),
    "limit of 50 MB": lambda: archive({"xl/worksheets/sheet1.xml": bytes(51 * 2**20)}),
    "is damaged": lambda: workbook({"A1": ["Quantity"]})[:900],
    "workbook is damaged": lambda: archive({"word/document.xml": "<a/>"}),
    "far outside": lambda: workbook({"A1": ["Quantity"], "XFD1048576": [1]}),
}


@pytest.mark.parametrize("cause", REFUSED)
def test_a_refusal_names_its_cause(cause):
    with pytest.raises(UnreadableFile, match=cause):
        read(REFUSED[cause]())
