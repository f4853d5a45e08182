"""Makes docs/images/report.png from two pages of an example's report: python tools/report_picture.py"""

import io
from pathlib import Path

from PIL import Image, ImageOps

import svod
from svod.jobs.reports import document
from svod.report.writers import pdf

ROOT = Path(__file__).resolve().parents[1]
PAGES, GAP = (2, 5), 14


def main() -> None:
    report = document(svod.check(ROOT / "examples" / "column.yaml"), "en")
    drawn = pdf.compiled(pdf.source(report), format="png", ppi=105)
    pages = [ImageOps.expand(Image.open(io.BytesIO(drawn[n - 1])).convert("RGB"), 1, "#c5cad1") for n in PAGES]
    width, height = pages[0].size
    sheet = Image.new("RGB", (len(pages) * (width + GAP) - GAP, height), "white")
    for i, page in enumerate(pages):
        sheet.paste(page, (i * (width + GAP), 0))
    target = ROOT / "docs" / "images" / "report.png"
    target.parent.mkdir(exist_ok=True)
    sheet.quantize(128, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE).save(target, optimize=True)


if __name__ == "__main__":
    main()
