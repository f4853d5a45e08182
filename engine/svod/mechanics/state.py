"""A solved strain plane, and the forces that it balances."""

from __future__ import annotations

import math
from dataclasses import dataclass, fields

import numpy as np

from svod.errors import Text
from svod.mechanics.rows import Array, OverRows

_GOVERNING = {
    "compression": Text("at the limit of compressive strain", "достигнута предельная деформация сжатия"),
    "tension": Text("at the limit of tensile strain", "достигнута предельная деформация растяжения"),
    "bars": Text("at the limit of strain in the bars", "достигнута предельная деформация арматуры"),
    "crack": Text("at the limit of crack width", "достигнута предельная ширина трещины"),
    "peak": Text("at the peak of the moment, before any limit", "максимум момента до достижения пределов"),
    "none": Text("within the limits", "пределы не достигнуты"),
}


@dataclass(frozen=True, eq=False)
class State(OverRows):
    """Where `found` is false there is no equilibrium within the limits, and the numbers are NaN.

    `top` and `bottom` are the extreme strains, and lie `across` apart at right angles to the neutral axis: in skew
    bending, at the far corners on its upper and its lower side. `moment` acts in the plane of the load, which is
    turned by `angle` from the vertical towards +x. `centre` is the strain at the centroid, and `compression` the
    force in the compressed matrix.
    """

    found: Array
    top: Array
    bottom: Array
    curvature: Array
    bar_strain: Array
    force: Array
    moment: Array
    bar_force: Array
    curvature_y: Array
    across: Array
    angle: Array
    centre: Array
    compression: Array
    governing: Array

    def or_weaker(self, other: State) -> State:
        """In each row the state of lesser moment. One with no equilibrium is the weaker."""
        kept = ~self.found | (other.found & (self.moment <= other.moment))
        if kept.all() or not kept.any():
            return self if kept[0] else other
        return State(*(np.where(kept, getattr(self, f.name), getattr(other, f.name)) for f in fields(State)))

    def describe(self) -> Text:
        if not self.found[0]:
            return Text("no equilibrium within the limits", "равновесие в пределах допустимых деформаций невозможно")
        return self._plane() + self._forces() + _GOVERNING[str(self.governing[0])]

    def _plane(self) -> Text:
        top, bottom, down, right = self.top[0], self.bottom[0], self.curvature[0], self.curvature_y[0]
        if not right:
            return Text(
                f"ε from {top:.4g} at the top to {bottom:.4g} at the bottom (tension positive); ",
                f"ε от {top:.4g} вверху до {bottom:.4g} внизу (растяжение положительно); ",
            )
        return Text(
            f"ε = {self.centre[0]:.4g} at the centroid (tension positive), growing by {1e3 * down:.4g} a metre down "
            f"and {1e3 * right:.4g} a metre to the right, from {top:.4g} to {bottom:.4g} at the far corners; ",
            f"ε = {self.centre[0]:.4g} в центре тяжести (растяжение положительно), прирост на метр {1e3 * down:.4g} "
            f"вниз и {1e3 * right:.4g} вправо, от {top:.4g} до {bottom:.4g} в крайних точках; ",
        )

    def _forces(self) -> Text:
        force, push, bars = self.force[0] / 1e3, self.compression[0] / 1e3, self.bar_force[0] / 1e3
        pull, moment, angle = force - push - bars, self.moment[0] / 1e6, self.angle[0]
        turned = f" ({moment * math.cos(angle):z.5g}; {moment * math.sin(angle):z.5g})" if angle else ""
        return Text(
            f"compressed matrix {push:z.1f} kN, stretched matrix {pull:z.1f} kN and bars {bars:z.1f} kN "
            f"balance {force:z.1f} kN, moment {moment:z.5g}{turned} kN·m; ",
            f"сжатый бетон {push:z.1f} кН, растянутый бетон {pull:z.1f} кН и арматура {bars:z.1f} кН "
            f"уравновешивают {force:z.1f} кН, момент {moment:z.5g}{turned} кН·м; ",
        )
