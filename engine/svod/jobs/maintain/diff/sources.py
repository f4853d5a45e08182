"""The two sides of a diff. Each is a norm or an edition, a folder, or a git revision."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path

from svod.errors import InputError, SvodError, Text, raise_all, singly
from svod.inputs import strict_yaml
from svod.inputs.files import read_text
from svod.rules.library import Folder, folders, load_norm, norms
from svod.rules.model import Norm
from svod.rules.source import available, find

Side = str | os.PathLike[str] | Norm


@dataclass(frozen=True)
class _Shelf:
    """Where a side's norms lie. `name` is set where it is one norm, and `id` then is the norm's own id."""

    folder: Folder
    name: str = ""
    id: str = ""
    origin: str = ""

    @property
    def names(self) -> list[str]:
        return available([Path(self.folder or "")])

    def digest(self, name: str) -> str:
        return find(name, folders(self.folder)).digest()


@contextmanager
def _as_typed(folder: Folder, origin: str) -> Iterator[None]:
    """A fault in a revision is shown at its place there, not in the copy."""
    try:
        yield
    except SvodError as error:
        for fault in singly(error) if origin else ():
            fault.place = replace(fault.place, file=fault.place.file.replace(str(folder), origin))
        raise_all(singly(error))


def _shelf(side: str | os.PathLike[str], norms_dir: Folder, scratch: Path) -> _Shelf:
    from svod.inputs.revisions import check_out

    if isinstance(side, str) and side.partition("@")[0] in norms(norms_dir):
        return _Shelf(norms_dir, side, side)
    found = (Path(side).resolve(), "") if side and os.path.isdir(side) else check_out(str(side), scratch)
    if not found:
        cause = Text(f"{str(side)!r} is no norm, folder or git revision", f"{str(side)!r} не норма, папка или ревизия")
        raise InputError(cause, Text("The norms are: ", "Есть нормы: ") + ", ".join(norms(norms_dir)))
    folder, origin = found
    if (head := folder / "norm.yaml").exists():
        with _as_typed(folder.parent, origin):
            own = strict_yaml.load(read_text(head), str(head))
        return _Shelf(folder.parent, folder.name, str(own.get("id", "") if isinstance(own, dict) else ""), origin)
    if not available([folder]):
        remedy = Text(
            "Name a norm's folder, or one laid out like norms/.", "Укажите папку нормы или папку вида norms/."
        )
        raise InputError(Text(f"there is no norm in {side}", f"в {side} нет норм"), remedy)
    return _Shelf(folder, origin=origin)


def _chosen(a: _Shelf, b: _Shelf) -> tuple[str, Text]:
    """Of two folders of norms, the norm whose files differ; and a note on the rest."""
    shared = [name for name in a.names if name in b.names]
    differing = [name for name in shared if a.digest(name) != b.digest(name)]
    if len(differing) > 1 or not shared:
        cause = Text("several norms differ: ", "различаются несколько норм: ") + ", ".join(differing)
        cause = cause if shared else Text("the two sides share no norm", "у сторон нет общей нормы")
        raise InputError(cause, Text("Choose one with --norm, or name its folder.", "Укажите --norm или папку нормы."))
    same, lone = [name for name in shared if name not in differing], sorted({*a.names} ^ {*b.names})
    note = Text("the same files on both sides: ", "файлы совпадают: ") + ", ".join(same) if same else Text()
    if lone:
        note += "; " * bool(same) + Text("on one side only: ", "лишь с одной стороны: ") + ", ".join(lone)
    return (differing or shared)[0], note


def _loaded(shelf: _Shelf, side: Side, norm: str, asked: str) -> Norm:
    base, at, edition = norm.partition("@")
    own = shelf.id.partition("@")[0]
    if shelf.name and asked and base != own:
        raise InputError(Text(f"{side} is not {base}", f"{side} не {base}"), Text("Drop --norm.", "Уберите --norm."))
    if not shelf.name and base not in shelf.names:  # or the packaged norm would stand in for it unseen
        cause = Text(f"{side} has no norm {base}", f"в {side} нет нормы {base}")
        raise InputError(cause, Text("The norms are: ", "Есть нормы: ") + ", ".join(shelf.names))
    suffix = at + edition if asked and "@" not in shelf.id else ""
    with _as_typed(shelf.folder, shelf.origin):
        loaded = load_norm((shelf.name or base) + suffix, shelf.folder)
    return replace(loaded, id=shelf.id + suffix) if shelf.id else loaded  # a copy may lie in a folder of any name


def read_sides(a: Side, b: Side, norm: str | None, norms_dir: Folder) -> tuple[Norm, Norm, Text]:
    """`norm` says which is meant where a side holds several."""
    from tempfile import TemporaryDirectory

    with TemporaryDirectory() as scratch:
        first, second = (
            _Shelf(None, side.id, side.id)
            if isinstance(side, Norm)
            else _shelf(side, norms_dir, Path(scratch, part).resolve())
            for side, part in ((a, "a"), (b, "b"))
        )
        name, note = norm or first.id or second.id, Text()
        if not (norm or first.name or second.name):
            name, note = _chosen(first, second)
        old, new = (
            side if isinstance(side, Norm) else _loaded(shelf, side, name, norm or "")
            for side, shelf in ((a, first), (b, second))
        )
    return old, new, note
