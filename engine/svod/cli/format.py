"""`svod format`."""

from __future__ import annotations

import click

from svod.cli.options import REFUSED, command, echo_json
from svod.errors import Text
from svod.jobs.maintain.format.run import format_files


@command
@click.argument("names", metavar="[NORM or FILE]...", nargs=-1)
@click.option("--check", is_flag=True, help="Change nothing; list the files that would change, and exit with 1.")
def format(names: tuple[str, ...], check: bool, as_json: bool, lang: str, norms_dir: str | None) -> int:
    """Lay rule files out the one standard way, keeping their comments.

    With no NORM or FILE, every norm in --norms-dir, or in norms/ of a checkout. A file with a fault is left as it is,
    and the exit status is then 2.

    \b
    svod format snow --norms-dir my
    svod format my/snow/3.11-drifts.yaml
    svod format --check
    """
    done = format_files(names, check=check, norms_dir=norms_dir)
    if as_json:
        echo_json(done.as_dict(lang))
    else:
        verb = Text("would change", "изменятся") if check else Text("changed", "изменено")
        tally = Text("files: ", "файлы: ") + verb + f" {len(done.changed)}, " + Text("unchanged", "без изменений")
        tally += f" {len(done.unchanged)}"
        tally += Text(", refused", ", с ошибками") + f" {len(done.faults)}" if done.faults else ""
        click.echo("\n".join([*done.changed, tally(lang)]))
    for fault in done.faults:
        click.echo(fault.message(lang), err=True)
    return REFUSED if done.faults else int(check and bool(done.changed))
