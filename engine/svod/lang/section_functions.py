"""Signatures of the functions that hand a section to `mechanics`.

`svod.evaluate.sections` holds a function of each name, imported only when one is called. It gets numbers in
base units, as floats or arrays over rows, and lists as tuples. An object that it returns has `take(rows)`,
which picks rows by an index array, and `describe() -> Text` for the trace.
"""

from svod.lang.kinds import Signature

SIGNATURES: dict[str, Signature] = {
    "layers": Signature(("[mm]", "[mm]"), "object"),
    "ring": Signature(("mm", "mm", "mm"), "object"),
    "polygon": Signature(("[[mm]]", "bool"), "object"),
    "polygon_with_holes": Signature(("[[mm]]", "[[[mm]]]", "bool"), "object"),
    "inset": Signature(("object", "mm"), "object"),
    "column_of": Signature(("[[mm]]", "1", "1"), "[mm]"),
    "height_of": Signature(("object",), "mm"),
    "width_of": Signature(("object",), "mm"),
    "area_of": Signature(("object",), "mm^2"),
    "centroid_of": Signature(("object",), "mm"),
    "inertia_of": Signature(("object", "bool"), "mm^4"),
    "working_inertia": Signature(("object", "bool"), "mm^4"),
    "bar_inertia": Signature(("object", "bool"), "mm^4"),
    "distances_inside": Signature(("object", "[mm]", "[mm]"), "[mm]"),
    "area_beyond": Signature(("[mm]", "[mm^2]", "mm"), "mm^2"),
    "least_gap": Signature(("[mm]", "[mm]", "[mm]"), "mm"),
    "diagram": Signature(("[1]", "[MPa]", "[1]", "[MPa]"), "object"),
    "strain_limits": Signature(("[1]", "[1]", "mm"), "object"),
    "plain_section": Signature(("object", "object", "mm", "object", "object"), "object"),
    "add_bars": Signature(("object", "[mm]", "[mm^2]", "object", "1"), "object"),
    "add_bars_at": Signature(("object", "[mm]", "[mm]", "[mm^2]", "object", "1"), "object"),
    "is_symmetric": Signature(("object",), "bool"),
    "squash_load": Signature(("object",), "N"),
    "rupture_load": Signature(("object",), "N"),
    "peak_state": Signature(("object", "N"), "object"),
    "state_under": Signature(("object", "N", "N*mm"), "object"),
    "skew_peak_state": Signature(("object", "N", "N*mm", "N*mm"), "object"),
    "skew_state_under": Signature(("object", "N", "N*mm", "N*mm"), "object"),
    "weaker_of": Signature(("object", "object"), "object"),
    "in_equilibrium": Signature(("object",), "bool"),
    "moment_of": Signature(("object",), "N*mm"),
    "force_of": Signature(("object",), "N"),
    "curvature_of": Signature(("object",), "1/mm"),
    "curvature_y_of": Signature(("object",), "1/mm"),
    "depth_across": Signature(("object",), "mm"),
    "compressed_depth": Signature(("object",), "mm"),
    "top_strain": Signature(("object",), "1"),
    "bottom_strain": Signature(("object",), "1"),
    "bar_strain": Signature(("object",), "1"),
    "governing_limit": Signature(("object",), "text"),
}
