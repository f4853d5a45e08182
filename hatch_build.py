"""Compiles the norms into the wheel, so that a first run, or one with no cache, need not."""

import sys
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class CompiledNorms(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version == "editable":  # its norms change under it, and the cache serves
            return
        sys.path.insert(0, str(Path(self.root, "engine")))
        from svod.rules.library import precompile

        self.scratch = tempfile.TemporaryDirectory()
        precompile(Path(self.scratch.name))
        build_data["force_include"][self.scratch.name] = "svod/compiled"
