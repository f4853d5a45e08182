"""`svod show`."""

from __future__ import annotations

import click

import svod
from svod.cli.options import command, echo_json
from svod.jobs.browse.terminal import listing
from svod.report.plain import aligned


@command
@click.argument("norm", required=False)
@click.argument("words", metavar="[CLAUSE | NAME | WORDS]...", nargs=-1)
def show(norm: str | None, words: tuple[str, ...], as_json: bool, lang: str, norms_dir: str | None) -> None:
    """Browse and search a norm. With no NORM, list the norms.

    \b
    svod show rtm 6.2.6        a clause, or a section
    svod show rtm R_fbt        a quantity or a check
    svod show rtm table 6.1    a table; "(6.5)" is a formula
    svod show rtm anchorage    words, in English or Russian
    """
    if norm:
        found = svod.show(norm, " ".join(words), lang=lang, norms_dir=norms_dir)
        text = listing(found, lang)
    else:
        loaded = [svod.load_norm(name, norms_dir) for name in svod.norms(norms_dir)]
        rows = [{"id": n.id, "version": n.version, "document": n.document, "title": n.title(lang)} for n in loaded]
        found, text = {"norms": rows}, "\n".join(aligned([list(row.values()) for row in rows]))
    if as_json:
        echo_json(found)
    else:
        click.echo(text)
