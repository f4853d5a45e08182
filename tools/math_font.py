"""Cuts STIX Two Math down to the font that HTML reports carry.

    pip install fonttools brotli
    python tools/math_font.py STIXTwoMath-Regular.otf

The font is from https://github.com/stipub/stixfonts, under the licence kept beside the result.
"""

import sys
from pathlib import Path

from fontTools import subset

TARGET = Path(__file__).resolve().parents[1] / "engine/svod/report/writers/math.woff2"
UPRIGHT = "20-7e,a0-b9,d7,d8,304,391-3c9,401,410-451,2009-202f,2030-2033,2070-2079,2116,2190-2193"
ITALIC = "210e,1d434-1d467,1d6e2-1d71b"
SIGNS = "2206,2208,2211,2212,2217,221a,221e,2248,2260,2264,2265,22c5,2308-230b"

if __name__ == "__main__":
    options = ["--flavor=woff2", "--layout-features=", "--no-hinting", f"--output-file={TARGET}"]
    subset.main([sys.argv[1], f"--unicodes={UPRIGHT},{ITALIC},{SIGNS}", *options])
