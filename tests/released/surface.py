"""All that a program may have been written against, as lines of text.

To freeze a release, run this with that commit's engine on the path, and keep the output as COMMIT.txt beside it.
"""

import inspect
import json
from pathlib import Path

import click
from click.testing import CliRunner

import svod
from svod import mechanics
from svod.cli import COMMANDS, main
from svod.web.app import create_app

STORED = Path(__file__).parent / "format-1" / "examples"
SLAB, BEAM, PANEL = (STORED / f"{name}.yaml" for name in ("slab", "beam", "panel"))
RUNS = {
    "check": ["check", BEAM],
    "calc": ["calc", "rtm", "R_fbt", "-i", SLAB],
    "compare": ["compare", PANEL, "--norms", "rtm,snip"],
    "explain": ["compare", PANEL, "--norms", "rtm,snip", "--explain", "bending.M_ult"],
    "sweep": ["compare", PANEL, "bending.M_ult", "--norms", "rtm,snip", "--sweep", "h=20..30mm:2"],
    "batch": ["batch", STORED / "lining.yaml", STORED / "lining-forces.csv"],
    "solve": ["solve", SLAB, "--for", "h", "--values", "100;150"],
    "classify": ["classify", STORED / "beams"],
    "show": ["show", "rtm", "6.2.7"],
    "new": ["new", "rtm", "--kind", "slab"],
    "coverage": ["coverage", "tkp"],
    "lint": ["lint", "tkp"],
    "test": ["test", "tkp"],
    "mutate": ["test", "tkp", "--mutate", "--sample", "2"],
    "diff": ["diff", "rtm", "rtm@office", "--norms-dir", STORED / "office", "-i", SLAB],
}
BY_NAME = ("results", "series", "absent", "clauses")  # their keys are quantities and clauses, not fields


def _signature(label, function):
    parameters = list(inspect.signature(function).parameters.values())
    yield f"python {label} needs {' '.join(p.name for p in parameters if p.default is p.empty)}".strip()
    for position, p in enumerate(parameters):
        place = "by name" if p.kind is p.KEYWORD_ONLY else f"at {position}"
        yield f"python {label} takes {p.name} {place}" + f" = {p.default!r}" * isinstance(p.default, str | int | None)


def python():
    for module in (svod, mechanics):
        for name in module.__all__:
            label, public = f"{module.__name__}.{name}", getattr(module, name)
            yield f"python {label}"
            yield from () if inspect.isclass(public) else _signature(label, public)
            yield from (f"python {label}.{part}" for part in dir(public) if not part.startswith("_"))
    result = svod.check(SLAB)
    returned = {
        **{"result": result, "check": result.checks[0], "step": result.trace[0], "norm": result.norm},
        **{"rows": svod.batch(SLAB, {"M": [10]}), "solution": svod.solve(SLAB, "h", values=[150])},
        **{"comparison": (comparison := svod.compare(SLAB, ["rtm", "rtm@as-printed"])), "row": comparison.rows[0]},
        **{"column": comparison.columns["rtm"], "difference": svod.diff("tkp", "tkp"), "findings": svod.lint("tkp")},
        **{"scores": (scores := svod.mutate("tkp", sample=1)), "score": scores.formulas},
        "classification": svod.classify(STORED / "beams"),
    }
    for label, value in returned.items():
        yield from (f"python a {label} has {part}" for part in dir(value) if not part.startswith("_"))


def flags():
    for name in COMMANDS:
        for position, param in enumerate(main.get_command(None, name).params):
            if isinstance(param, click.Option):
                takes = " ".join(getattr(param.type, "choices", ())) or ("nothing" if param.is_flag else "a value")
                yield from (f"flags {name} {word} takes {takes}" for word in (*param.opts, *param.secondary_opts))
            else:
                yield f"flags {name} argument {position} is {param.name}"


def routes():
    described = create_app().openapi()
    for path, methods in described["paths"].items():
        for method, route in methods.items():
            yield f"routes {method} {path}"
            yield from (f"routes {method} {path} takes {one['name']}" for one in route.get("parameters", ()))
    for name, body in described["components"]["schemas"].items():
        yield f"routes body {name} needs {' '.join(body.get('required', ()))}".strip()
        yield from (f"routes body {name} has {field}" for field in body.get("properties", ()))


def _paths(value, path):
    yield path
    if isinstance(value, list):
        yield from (found for item in value for found in _paths(item, path + "[]"))
    for key, item in value.items() if isinstance(value, dict) else ():
        yield from _paths(item, f"{path}.{'*' if path.endswith(BY_NAME) else key}")


def fields():
    for label, words in RUNS.items():
        run = CliRunner().invoke(main, [*map(str, words), "--json"], catch_exceptions=False)
        yield from _paths(json.loads(run.stdout), f"fields {label}")


def names():
    for norm in map(svod.load_norm, svod.norms()):
        yield from (f"names {norm.id} check {name}" for name in norm.checks)
        yield from (f"names {norm.id} sample {name}" for name, sample in norm.samples.items() if "title" in sample)
        for name, quantity in norm.quantities.items():
            if "::" not in name:
                yield f"names {norm.id} {name} {quantity.unit}"
                yield from (f"names {norm.id} {name} may be {choice}" for choice in quantity.choices)


PARTS = (python, flags, routes, fields, names)

if __name__ == "__main__":
    print(*sorted({line for part in PARTS for line in part()}), sep="\n")
