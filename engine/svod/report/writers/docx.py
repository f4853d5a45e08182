"""A Word document with named styles and native equations."""

from __future__ import annotations

import io
from typing import Any

import docx
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm, Pt, RGBColor

from svod.report.breaking import lines
from svod.report.canvas import printable
from svod.report.document import Document, Equation, Figure, Heading, Line, Paragraph, Table
from svod.report.writers import omml, pdf

TEXT_WIDTH = 173
_W = nsdecls("w")
_MUTED, _FAIL = "555C66", "B3261E"
# name: size, bold, colour, space before, space after, indent
_STYLES = {
    "Normal": (11, False, "000000", 4, 2, 0),
    "Title": (18, True, "000000", 0, 4, 0),
    "Subtitle": (11, False, _MUTED, 0, 6, 0),
    "Heading 1": (14, True, "000000", 14, 4, 0),
    "Heading 2": (12, True, "000000", 12, 2, 0),
    "Heading 3": (11, True, "000000", 10, 2, 0),
    "Caption": (10, False, _MUTED, 2, 8, 0),
    "Footer": (9, False, _MUTED, 0, 0, 0),
    "Lead": (11, False, "000000", 6, 0, 0),
    "Subhead": (11, True, "000000", 8, 0, 0),
    "Equation": (11, False, "000000", 2, 2, 4),
    "Note": (9.5, False, _MUTED, 0, 2, 4),
    "Pass": (11, True, "1F6B3C", 6, 4, 0),
    "Fail": (11, True, _FAIL, 6, 4, 0),
    "Cell": (10, False, "000000", 1, 1, 0),
}


def _prepare(file: Any, document: Document) -> None:
    page = file.sections[0]
    page.page_width, page.page_height = Mm(210), Mm(297)
    page.left_margin, page.right_margin, page.top_margin, page.bottom_margin = Mm(22), Mm(15), Mm(18), Mm(20)
    for name, (size, bold, colour, before, after, indent) in _STYLES.items():
        style = file.styles[name] if name in file.styles else file.styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH)
        for inherited in style.element.xpath("w:rPr | w:pPr/w:pBdr | w:pPr/w:tabs"):
            inherited.getparent().remove(inherited)
        font, form = style.font, style.paragraph_format
        font.name, font.size, font.bold = "Times New Roman", Pt(size), bold
        font.color.rgb = RGBColor.from_string(colour)
        form.space_before, form.space_after, form.left_indent, form.line_spacing = Pt(before), Pt(after), Mm(indent), 1
    for name in ("Lead", "Subhead"):
        file.styles[name].paragraph_format.keep_with_next = True
    file.styles["Footer"].paragraph_format.tab_stops.add_tab_stop(Mm(TEXT_WIDTH), WD_TAB_ALIGNMENT.RIGHT)
    for language in file.styles.element.xpath("//w:lang"):
        language.set(qn("w:val"), {"ru": "ru-RU", "en": "en-GB"}[document.lang])
    footer = page.footer.paragraphs[0]
    footer.add_run(printable(document.footer) + "\t")
    footer._p.append(parse_xml(f'<w:fldSimple {_W} w:instr="PAGE"><w:r><w:t>1</w:t></w:r></w:fldSimple>'))
    properties = file.core_properties
    properties.title, properties.author, properties.comments = printable(document.title)[:255], "", ""


def _fill(paragraph: Any, line: Line, failing: bool = False) -> None:
    for part in line:
        if not isinstance(part, str):
            paragraph._p.append(parse_xml(omml.inline(part)))
        elif failing:
            paragraph.add_run(printable(part)).font.color.rgb = RGBColor.from_string(_FAIL)
        else:
            paragraph.add_run(printable(part))


def _table(file: Any, block: Table, cell_style: str) -> None:
    table = file.add_table(1 + len(block.rows), len(block.head), "Table Grid")
    table.autofit = False
    widths = [Mm(TEXT_WIDTH * share / sum(block.shares)) for share in block.shares]
    for column, width in zip(table.columns, widths, strict=True):
        column.width = width
    for i, (row, cells) in enumerate(zip(table.rows, [[[text] for text in block.head], *block.rows], strict=True)):
        for flag in ("cantSplit", "tblHeader")[: 1 if i else 2]:
            row._tr.get_or_add_trPr().append(parse_xml(f"<w:{flag} {_W}/>"))
        for cell, line, width in zip(row.cells, cells, widths, strict=True):
            cell.width, paragraph = width, cell.paragraphs[0]
            paragraph._p.style = cell_style
            _fill(paragraph, line, i - 1 in block.failing)
            if len(line) == 1 and not isinstance(line[0], str):
                paragraph.add_run(" ")  # Word centres an equation that stands alone
            if i == 0:
                paragraph.runs[0].bold = paragraph.paragraph_format.keep_with_next = True


def write(document: Document) -> bytes:
    file: Any = docx.Document()
    _prepare(file, document)
    ids = {name: file.styles[name].style_id for name in _STYLES}

    def add(style: str, line: Line = ()) -> Any:
        paragraph = file.add_paragraph()
        paragraph._p.style = ids[style]  # a look-up by name walks every style each time
        _fill(paragraph, line)
        return paragraph

    add("Title", [document.title])
    add("Subtitle", [document.subtitle])
    for block in document.numbered():
        if isinstance(block, Heading):
            add(f"Heading {block.level}", [block.text])
        elif isinstance(block, Paragraph):
            paragraph = add("Normal" if block.style == "plain" else block.style.title(), block.line)
            if block.source:
                font = paragraph.add_run(f"  [{printable(block.source)}]").font
                font.size, font.color.rgb = Pt(9.5), RGBColor.from_string(_MUTED)
        elif isinstance(block, Equation):
            for one in lines(block.box, document.lang):
                add("Equation")._p.append(parse_xml(omml.display(one)))
        elif isinstance(block, Figure):
            picture, caption = add("Lead"), add("Caption", [block.caption])
            shape = picture.add_run().add_picture(io.BytesIO(pdf.png(block)), Mm(TEXT_WIDTH * pdf.share_of_page(block)))
            shape._inline.docPr.set("descr", printable(block.caption))
            picture.alignment = caption.alignment = WD_ALIGN_PARAGRAPH.CENTER
        else:
            _table(file, block, ids["Cell"])
    data = io.BytesIO()
    file.save(data)
    return data.getvalue()
