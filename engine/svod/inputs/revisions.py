"""The norms of a git revision, copied out without touching the working tree."""

from __future__ import annotations

import subprocess
from pathlib import Path, PurePosixPath

from svod.errors import InputError, Place, Text


def _git(*words: str, fed: bytes = b"") -> bytes | None:
    try:
        run = subprocess.run(["git", *words], input=fed, capture_output=True, check=False)
    except (OSError, ValueError):
        return None
    return None if run.returncode else run.stdout


def _files(revision: str, folder: PurePosixPath) -> dict[PurePosixPath, str]:
    """The blob of each plain YAML file under a folder. Links are left out, so none can lead outside it."""
    listed = _git("ls-tree", "-r", "-z", "--full-tree", f"{revision}:{'/'.join(folder.parts)}") or b""
    entries = (line.split(maxsplit=3) for line in listed.decode(errors="replace").split("\0") if line)
    paths = {PurePosixPath(path): blob for mode, _, blob, path in entries if mode.startswith("100")}
    return {path: blob for path, blob in paths.items() if path.suffix == ".yaml" and _stays_inside(path)}


def _stays_inside(path: PurePosixPath) -> bool:
    return not path.is_absolute() and not any(part == ".." or "\\" in part or ":" in part for part in path.parts)


def check_out(spec: str, into: Path) -> tuple[Path, str] | None:
    """Copies out `REV` or `REV:FOLDER` of the current repository; None if there is no such revision.

    It returns the copy of the folder, and what `into` stands for. The other norms beside one norm come along, as it
    may refer to them.
    """
    revision, colon, path = spec.partition(":")
    if not revision or revision.startswith("-") or not _git("rev-parse", "--verify", "-q", f"{revision}^{{tree}}"):
        return None
    folder = PurePosixPath(path if colon else "norms")
    single = PurePosixPath("norm.yaml") in _files(revision, folder)
    root = folder.parent if single else folder
    files = _files(revision, root)
    if single and not folder.name:  # the repository is the norm
        files = {"norm" / path: blob for path, blob in files.items()}
    norms = {path.parts[0] for path in files if path.parts[1:] == ("norm.yaml",)}
    if not norms:
        cause = Text(f"this revision has no norms in {folder}", f"в этой ревизии нет норм в {folder}")
        remedy = Text("Write REV:FOLDER, from the top of the repository.", "Пишите РЕВИЗИЯ:ПАПКА от корня репозитория.")
        raise InputError(cause, remedy, Place(spec))
    files = {path: blob for path, blob in files.items() if path.parts[0] in norms}
    stream, at = _git("cat-file", "--batch", fed="\n".join(files.values()).encode()) or b"", 0
    for file, blob in files.items():
        start = stream.find(b"\n", at) + 1
        if not stream.startswith(f"{blob} blob ".encode(), at):
            cause = Text(f"git cannot read {file}", f"git не читает {file}")
            raise InputError(cause, Text("Fetch the revision in full.", "Загрузите ревизию целиком."), Place(spec))
        at = start + int(stream[at:start].split()[2]) + 1
        (into / file).parent.mkdir(parents=True, exist_ok=True)
        (into / file).write_bytes(stream[start : at - 1])
    return into / (folder.name or "norm") if single else into, f"{revision}:{root}"
