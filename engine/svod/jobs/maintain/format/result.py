"""What `svod format` did, or would do."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from svod.errors import SvodError


@dataclass(frozen=True)
class Formatted:
    """A file with a fault is in neither list, and is left as it was."""

    changed: Sequence[str]
    unchanged: Sequence[str]
    faults: Sequence[SvodError]

    def as_dict(self, lang: str = "en") -> dict[str, Any]:
        faults = [fault.message(lang) for fault in self.faults]
        return {"changed": list(self.changed), "unchanged": list(self.unchanged), "faults": faults}
