"""Formulas as Word's own equations, which a reader can edit."""

from __future__ import annotations

from html import escape

from svod.report.canvas import printable
from svod.report.notation import Box

NAMESPACES = (
    'xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math" '
    'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
)
_PAIRS = {"fraction": ("f", "num", "den"), "power": ("sSup", "e", "sup"), "index": ("sSub", "e", "sub")}


def _run(text: str, literal: bool) -> str:
    """A literal run is upright. Numbers are not literal: LibreOffice would push them to the left of a fraction."""
    return (
        "<m:r>" + "<m:rPr><m:nor/></m:rPr>" * literal
        + '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'
        + f'<m:t xml:space="preserve">{escape(printable(text))}</m:t></m:r>'
    )  # fmt: skip


def _element(box: Box) -> str:
    kind, parts = box.kind, [_element(part) for part in box.parts]
    if kind == "row":
        return "".join(parts)
    if kind in _PAIRS:
        tag, first, second = _PAIRS[kind]
        return f"<m:{tag}><m:{first}>{parts[0]}</m:{first}><m:{second}>{parts[1]}</m:{second}></m:{tag}>"
    if kind == "root":
        degree = f"<m:deg>{_run(box.text, True)}</m:deg>" if box.text else "<m:deg/>"
        hidden = "" if box.text else '<m:radPr><m:degHide m:val="1"/></m:radPr>'
        return f"<m:rad>{hidden}{degree}<m:e>{parts[0]}</m:e></m:rad>"
    if kind == "fence":
        brackets = f'<m:begChr m:val="{box.text[0]}"/><m:endChr m:val="{box.text[1]}"/>'
        return f"<m:d><m:dPr>{brackets}</m:dPr><m:e>{parts[0]}</m:e></m:d>"
    if kind == "sign":
        return _run(box.text + " ", True) if box.text in ",;" else _run(box.text.replace("·", "⋅"), False)
    return _run("\N{NO-BREAK SPACE}" * (kind == "unit") + box.text, kind not in ("letter", "number"))


def inline(box: Box) -> str:
    return f"<m:oMath {NAMESPACES}>{_element(box)}</m:oMath>"


def display(box: Box) -> str:
    # LibreOffice takes a sign with nothing on one side for an error, so an empty operand stands there.
    first, last = (box.parts[0], box.parts[-1]) if box.kind == "row" and box.parts else (box, box)
    before, after = (_run("\N{ZERO WIDTH SPACE}", True) * (end.kind == "sign") for end in (first, last))
    left = '<m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>'
    return f"<m:oMathPara {NAMESPACES}>{left}<m:oMath>{before}{_element(box)}{after}</m:oMath></m:oMathPara>"
