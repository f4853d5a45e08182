"""Piecewise-linear stress–strain diagrams."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from svod.errors import Text
from svod.mechanics.rows import Array, Number, OverRows, joined, require, stacked


@dataclass(frozen=True, eq=False)
class Branch(OverRows):
    """One side of a diagram, in magnitudes. From each of `strains` on, stress = intercept + slope × strain."""

    strains: Array
    intercepts: Array
    slopes: Array

    @staticmethod
    def through(strains: Sequence[Number], stresses: Sequence[Number]) -> Branch:
        """The line from the origin through the points, flat beyond the last."""
        require(
            len(strains) == len(stresses), "a diagram needs a stress for each strain",
            "в диаграмме каждой деформации должно отвечать напряжение",
        )  # fmt: skip
        strain, stress = np.split(stacked([0.0, *strains, 0.0, *stresses]), 2)
        run, rise = np.diff(strain, axis=0), np.diff(stress, axis=0)
        require(
            np.all((run > 0) | ((run == 0) & (rise == 0))) and np.all(stress >= 0),
            "the strains of a diagram must rise, and its stresses must not be negative",
            "деформации диаграммы должны возрастать, а напряжения не могут быть отрицательными",
        )
        slopes = np.concatenate([rise / np.where(run > 0, run, 1), np.zeros_like(strain[:1])])
        return Branch(strain, stress - slopes * strain, slopes)

    @cached_property
    def jumps(self) -> tuple[Array, Array]:
        """What each corner adds to the intercept and to the slope."""
        return np.diff(self.intercepts, axis=0, prepend=0), np.diff(self.slopes, axis=0, prepend=0)

    def stress(self, strain: Array) -> Array:
        stress = np.zeros(1)
        for start, intercept, modulus in zip(self.strains, self.intercepts, self.slopes, strict=True):
            stress = np.where(strain >= start, intercept + modulus * strain, stress)
        return stress

    def points(self) -> str:
        stresses = self.intercepts + self.slopes * self.strains
        return " ".join(f"({e:.4g}; {s:.4g})" for e, s in zip(self.strains[1:, 0], stresses[1:, 0], strict=True))


@dataclass(frozen=True, eq=False)
class Diagram(OverRows):
    compression: Branch
    tension: Branch

    @property
    def steepest(self) -> Array:
        return np.asarray(
            np.maximum(np.abs(self.compression.slopes).max(axis=0), np.abs(self.tension.slopes).max(axis=0))
        )

    @cached_property
    def corners(self) -> tuple[Array, Array]:
        """Of compression and of tension: each corner's strain, and what the intercept and the slope gain below it."""
        push, pull = self.compression, self.tension
        return (
            stacked([-push.strains, -push.jumps[0], push.jumps[1]]),
            stacked([pull.strains, -pull.jumps[0], -pull.jumps[1]]),
        )

    @cached_property
    def all_corners(self) -> Array:
        return joined(self.corners, axis=1)

    def at(self, strain: Array) -> tuple[Array, Array]:
        """Stress and tangent modulus, for strains indexed by row, or by point and row."""
        corners = self.all_corners[:, :, None] if strain.ndim > 1 else self.all_corners
        intercept, slope = (corners[1:] * (strain < corners[0])).sum(axis=1)
        return self.tension.intercepts[-1] + intercept + slope * strain, slope

    def describe(self) -> Text:
        push, pull = self.compression.points(), self.tension.points()
        return Text(
            f"(ε; σ, MPa) in compression {push}, in tension {pull}", f"(ε; σ, МПа) сжатие {push}, растяжение {pull}"
        )
