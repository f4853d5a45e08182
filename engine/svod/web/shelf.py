"""Norms kept in memory between requests, for as long as their files stay as they are."""

from __future__ import annotations

import gc
import threading

import svod
from svod.rules.library import Folder, folders
from svod.rules.model import Norm
from svod.rules.source import editions_of, stamps

MOST_KEPT = 32


class Shelf:
    def __init__(self, norms_dir: Folder = None):
        self.norms_dir, self._folders = norms_dir, folders(norms_dir)
        self._lock, self._stamp = threading.Lock(), object()
        self._kept: dict[str, Norm] = {}

    def __getitem__(self, name: str) -> Norm:
        stamp: object
        try:
            stamp = [entry for folder in self._folders for entry in stamps(folder)]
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
