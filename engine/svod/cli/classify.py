"""`svod classify`."""

from __future__ import annotations

import os

import click

import svod
from svod.cli.options import command, deliver, report_option, split_givens, trace_option
from svod.cli.table_options import file_options, renames_of
from svod.jobs.classify.terminal import render_classification


@command
@click.argument("words", metavar="FILE... [span=] [b=] [h_sp=] [residual_class=]", nargs=-1, required=True)
@click.option("--load-unit", default="", metavar="UNIT", help="The unit of loads whose heading gives none: N or kN.")
@click.option("--cmod-unit", default="", metavar="UNIT", help="The unit of openings whose heading gives none.")
@click.option("--map", "pairs", metavar="COLUMN=NAME", multiple=True, help="Rename a column: --map Gauge=CMOD.")
@file_options
@click.option("--norm", default="sto", help="Classify under this norm or edition.", show_default=True)
@trace_option
@report_option
def classify(
    words: tuple[str, ...],
    load_unit: str,
    cmod_unit: str,
    pairs: tuple[str, ...],
    sheet: str | None,
    decimal: str | None,
    norm: str,
    trace: bool,
    output: str | None,
    as_json: bool,
    lang: str,
    norms_dir: str | None,
) -> int:
    """Find the residual class from the load-CMOD curves of beams, or a table of their loads.

    \b
    svod classify examples/beams/*.csv
    svod classify examples/beams h_sp=124mm residual_class=3c -o beams.pdf
    """
    files = [word for word in words if "=" not in word or os.path.exists(word)]
    given = split_givens([word for word in words if word not in files])[1]
    result = svod.classify(
        files, given, norm=norm, load_unit=load_unit, cmod_unit=cmod_unit, renames=renames_of(pairs), sheet=sheet,
        decimal=decimal, norms_dir=norms_dir,
    )  # fmt: skip
    deliver(result, lambda: render_classification(result, lang, trace), output, result.files, as_json, lang)
    return int(result.verdict == "fail")
