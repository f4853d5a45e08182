"""`svod diff`."""

from __future__ import annotations

import click

import svod
from svod.cli.options import command, echo_json
from svod.jobs.maintain.diff.terminal import render_diff


@command
@click.argument("a")
@click.argument("b")
@click.argument("words", metavar="[NAME]... [MEMBER.yaml]...", nargs=-1)
@click.option("-i", "--member", "members", metavar="FILE", multiple=True, help="A member to check under both sides.")
@click.option("--norm", help="The norm or edition that is meant, where a side holds several.")
@click.option(
    "--all", "full", is_flag=True, help="Show changes of wording, whole lists, and every formula behind NAME."
)
def diff(
    a: str,
    b: str,
    words: tuple[str, ...],
    members: tuple[str, ...],
    norm: str | None,
    full: bool,
    as_json: bool,
    lang: str,
    norms_dir: str | None,
) -> None:
    """Compare the rules of two editions, folders, revisions or norms.

    A and B are each a norm or an edition, a folder, or a git revision (REV, or REV:FOLDER if the norms are not in
    norms/). With member files it also shows which results move and which verdicts flip.

    \b
    svod diff rtm rtm@as-printed examples/column.yaml
    svod diff HEAD norms --norm rtm
    svod diff rtm snip bending.M_ult
    """
    files = [word for word in words if word.lower().endswith((".yaml", ".yml"))]
    names = [word for word in words if word not in files]
    found = svod.diff(a, b, names, members=[*files, *members], norm=norm, norms_dir=norms_dir)
    if as_json:
        echo_json(found.as_dict(lang))
    else:
        click.echo(render_diff(found, lang, full))
