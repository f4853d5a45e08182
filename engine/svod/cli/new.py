"""`svod new`."""

from __future__ import annotations

from pathlib import Path

import click

import svod
from svod.cli.options import command, echo_json
from svod.errors import InputError, Place, Text
from svod.inputs.files import atomic_write


@command
@click.argument("norm")
@click.option("--kind", help="The kind of member. The first line of the output lists the kinds.")
@click.option("--filled", is_flag=True, help="Fill in the values of a worked sample.")
@click.option("-o", "--output", type=Path, metavar="FILE", help="Write to this new file.")
def new(
    norm: str, kind: str | None, filled: bool, output: Path | None, as_json: bool, lang: str, norms_dir: str | None
) -> None:
    """Print a member file to fill in, with only what that kind of member needs.

    \b
    svod new rtm --kind column -o column.yaml
    """
    text = svod.new(norm, kind, filled=filled, lang=lang, norms_dir=norms_dir)
    if output and output.exists():
        cause = Text("the file already exists", "файл уже существует")
        raise InputError(cause, Text("Choose another name.", "Выберите другое имя."), Place(str(output)))
    if output:
        with atomic_write(output) as file:
            file.write(text.encode())
    if as_json:
        echo_json({"member": text})
    elif not output:
        click.echo(text, nl=False)
