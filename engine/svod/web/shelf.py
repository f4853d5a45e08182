"""Norms kept in memory between requests, for as long as their files stay as they are."""

from __future__ import annotations

import gc
import os
import threading
from collections.abc import Iterator

import svod
from svod.rules.library import Folder, folders
from svod.rules.model import Norm
from svod.rules.source import editions_of

MOST_KEPT = 32


def _stamps(folder: str | os.PathLike[str]) -> Iterator[tuple[str, int, int]]:
    with os.scandir(folder) as entries:
        for entry in entries:
            if entry.is_dir() and not entry.name.startswith("."):
                yield from _stamps(entry)
            elif entry.name.endswith(".yaml"):
                status = entry.stat()
                yield entry.path, status.st_mtime_ns, status.st_size


class Shelf:
    def __init__(self, norms_dir: Folder = None):
        self.norms_dir, self._folders = norms_dir, folders(norms_dir)
        self._lock, self._stamp = threading.Lock(), object()
        self._kept: dict[str, Norm] = {}

    def __getitem__(self, name: str) -> Norm:
        stamp: object
        try:
            stamp = [entry for folder in self._folders for entry in _stamps(folder)]
        except OSError:  # a file is being replaced just now; `load_norm` says what is wrong, if anything is
            stamp = object()
        with self._lock:
            if stamp != self._stamp or len(self._kept) > MOST_KEPT:
                self._stamp, self._kept = stamp, {}
            if name not in self._kept:
                self._kept[name] = svod.load_norm(name, self.norms_dir)
                gc.collect()
                gc.freeze()  # or every full collection walks the norms, a tenth of a second in some request
            return self._kept[name]

    def editions(self, norm: str) -> list[str]:
        return sorted(f"{norm}@{edition}" for edition in editions_of(norm, self._folders))
