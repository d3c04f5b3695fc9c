"""Writes small spreadsheets straight from their specifications, so that GDAL is not checked against itself."""

import struct
import zipfile
from xml.sax.saxutils import escape, quoteattr

_MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
_RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_OFFICE = "urn:oasis:names:tc:opendocument:xmlns"


def write_archive(path, members):
    with zipfile.ZipFile(path, "w") as archive:
        for name, text in members.items():
            archive.writestr(name, text, zipfile.ZIP_STORED if name == "mimetype" else zipfile.ZIP_DEFLATED)
    return path


def write_workbook(path, sheets):
    return write_archive(path, (ods_members if path.suffix == ".ods" else xlsx_members)(sheets))


def xlsx_members(sheets):
    def cell(value, place):
        if isinstance(value, str):
            return f'<c r="{place}" t="inlineStr"><is><t>{escape(value)}</t></is></c>'
        return "" if value is None else f'<c r="{place}"><v>{value}</v></c>'

    members, listed, related = {}, "", ""
    for n, (name, rows) in enumerate(sheets.items(), 1):
        body = "".join(
            f'<row r="{r}">{"".join(cell(value, f"{chr(65 + c)}{r}") for c, value in enumerate(row))}</row>'
            for r, row in enumerate(rows, 1)
            if row
        )
        members[f"xl/worksheets/sheet{n}.xml"] = f'<worksheet xmlns="{_MAIN}"><sheetData>{body}</sheetData></worksheet>'
        listed += f'<sheet name={quoteattr(name)} sheetId="{n}" r:id="rId{n}"/>'
        related += f'<Relationship Id="rId{n}" Type="{_RELATIONS}/worksheet" Target="worksheets/sheet{n}.xml"/>'
    kind = "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"
    return {
        "[Content_Types].xml": f'<Types><Override PartName="/xl/worksheets/sheet1.xml" ContentType="{kind}"/></Types>',
        "xl/workbook.xml": f'<workbook xmlns="{_MAIN}" xmlns:r="{_RELATIONS}"><sheets>{listed}</sheets></workbook>',
        "xl/_rels/workbook.xml.rels": f"<Relationships>{related}</Relationships>",
        **members,
    }


def ods_members(sheets):
    def cell(value):
        if isinstance(value, str):
            return f'<table:table-cell office:value-type="string"><text:p>{escape(value)}</text:p></table:table-cell>'
        typed = "" if value is None else f' office:value-type="float" office:value="{value}"'
        return f"<table:table-cell{typed}/>"

    body = "".join(
        f"<table:table table:name={quoteattr(name)}>"
        + "".join(f"<table:table-row>{''.join(map(cell, row or [None]))}</table:table-row>" for row in rows)
        + "</table:table>"
        for name, rows in sheets.items()
    )
    spaces = " ".join(f'xmlns:{name}="{_OFFICE}:{name}:1.0"' for name in ("office", "table", "text"))
    return {
        "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
        "content.xml": f'<?xml version="1.0"?><office:document-content {spaces}><office:body><office:spreadsheet>{body}'
        "</office:spreadsheet></office:body></office:document-content>",
    }


def write_xls(path, sheets, hidden=()):
    """Excel 97 records in a compound file. A cell is text, a number, or a formula's saved value in a tuple."""

    def record(kind, data=b""):
        return struct.pack("<HH", kind, len(data)) + data

    def start(kind):
        return record(0x809, struct.pack("<HHHHII", 0x600, kind, 0, 0, 0, 6))

    def cell(row, column, value):
        place = struct.pack("<HHH", row, column, 0)
        if isinstance(value, str):
            return record(0x204, place + struct.pack("<HB", len(value), 0) + value.encode("latin-1"))
        if not isinstance(value, tuple):
            return record(0x203, place + struct.pack("<d", value))
        saved = struct.pack("<d", *value) if value else b"\3\0\0\0\0\0\xff\xff"
        return record(0x06, place + saved + struct.pack("<HIH", 0, 0, 3) + b"\x1e\1\0")

    def listed(name, offset):
        return record(0x85, struct.pack("<IBBBB", offset, name in hidden, 0, len(name), 0) + name.encode())

    bodies = [
        start(0x10)
        + record(0x200, struct.pack("<IIHHH", 0, len(rows), 0, len(rows[0]), 0))
        + b"".join(cell(r, c, value) for r, row in enumerate(rows) for c, value in enumerate(row))
        + record(0x0A)
        for rows in sheets.values()
    ]
    stream = start(5) + record(0x42, struct.pack("<H", 1200))
    offset = len(stream) + sum(len(listed(name, 0)) for name in sheets) + 4
    for name, body in zip(sheets, bodies):
        stream, offset = stream + listed(name, offset), offset + len(body)
    stream = (stream + record(0x0A) + b"".join(bodies)).ljust(4096, b"\0")

    def entry(name, kind, child, first, size):
        fields = struct.pack("<HBBiii", 2 * len(name) + 2, kind, 1, -1, -1, child)
        return name.encode("utf-16-le").ljust(64, b"\0") + fields + bytes(36) + struct.pack("<iQ", first, size)

    header = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(16) + struct.pack("<5H", 0x3E, 3, 0xFFFE, 9, 6) + bytes(10)
    header += struct.pack("<8i", 1, 9, 0, 4096, -2, 0, -2, 0) + struct.pack("<109i", 8, *[-1] * 108)
    chains = struct.pack("<128i", *range(1, 8), -2, -3, -2, *[-1] * 118)
    folder = entry("Root Entry", 5, 1, -2, 0) + entry("Workbook", 2, -1, 0, 4096)
    path.write_bytes(header + stream + chains + folder.ljust(512, b"\0"))
    return path
