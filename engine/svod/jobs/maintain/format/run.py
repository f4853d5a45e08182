"""Formatting rule files, and making sure first that nothing but the layout changes."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from svod.errors import InputError, Place, SvodError, Text, raise_all
from svod.inputs import strict_yaml
from svod.inputs.files import read_text
from svod.inputs.schema import schema_faults
from svod.jobs.maintain.format import tree
from svod.jobs.maintain.format.files import rewrite, rule_files
from svod.jobs.maintain.format.layout import written
from svod.jobs.maintain.format.order import arrange
from svod.jobs.maintain.format.result import Formatted
from svod.rules.library import Folder
from svod.rules.source import shown_path


def _laid_out(text: str) -> str:
    page = tree.read(text)
    arrange(page.root)
    return written(page)


def _remarks(text: str) -> list[str]:
    return sorted(comment for _, comment in tree.comments(text))


def formatted(text: str, file: str = "") -> str:
    """The text in the standard layout. It is refused unless that holds the same data and the same comments."""
    text = text.lstrip("\ufeff").replace("\r", "\n")
    data = strict_yaml.load(text, file)
    raise_all(schema_faults({} if data is None else data, "norm", file))
    if (new := _laid_out(text)) == text:
        return text
    with suppress(SvodError):
        if (strict_yaml.load(new, file) or {}) == (data or {}):
            new = _laid_out(new)  # a comment that has moved out of a block may let the block close up
            if (strict_yaml.load(new, file) or {}) == (data or {}) and _remarks(new) == _remarks(text):
                return new
    cause = Text("the standard layout would change what the file holds", "стандартная вёрстка изменила бы содержимое")
    remedy = Text(
        "The file is left as it was. Give each anchor its own name, and keep keys short.",
        "Файл не изменён. Дайте каждому якорю своё имя и сократите длинные ключи.",
    )
    raise InputError(cause, remedy, Place(file))


def _format_file(path: Path, check: bool) -> bool:
    if path.exists() and not path.is_file():  # reading a pipe would wait for ever
        cause = Text("this is not a file", "это не файл")
        raise InputError(cause, Text("Name a .yaml file.", "Укажите файл .yaml."), Place(shown_path(path)))
    text = read_text(path)
    new = formatted(text, shown_path(path))
    if new != text and not check:
        rewrite(path, new)
    return new != text


def format_files(names: Sequence[str] = (), *, check: bool = False, norms_dir: Folder = None) -> Formatted:
    """Formats the norms, folders and files named. With `check` it only says which would change."""
    changed, unchanged, faults = list[str](), list[str](), list[SvodError]()
    for path in rule_files(names, norms_dir, to_write=not check):
        try:
            (changed if _format_file(path, check) else unchanged).append(shown_path(path))
        except SvodError as error:
            faults.append(error)
    return Formatted(changed, unchanged, faults)
