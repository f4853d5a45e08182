"""A solved strain plane, and the forces that it balances."""

from __future__ import annotations

import math
from dataclasses import dataclass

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
    turned by `angle` from the vertical towards +x.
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
    governing: Array

    def describe(self) -> Text:
        if not self.found[0]:
            return Text("no equilibrium within the limits", "равновесие в пределах допустимых деформаций невозможно")
        top, bottom, moment = self.top[0], self.bottom[0], self.moment[0] / 1e6
        bars, matrix = self.bar_force[0] / 1e3, (self.force[0] - self.bar_force[0]) / 1e3
        strains = Text(
            f"ε from {top:.4g} at the top to {bottom:.4g} at the bottom",
            f"ε от {top:.4g} вверху до {bottom:.4g} внизу",
        )
        if self.curvature_y[0]:
            tilt = math.degrees(math.atan2(self.curvature_y[0], abs(self.curvature[0])))
            strains = Text(
                f"neutral axis at {tilt:z.1f}° to the horizontal, ε from {top:.4g} to {bottom:.4g} at the far corners",
                f"нейтральная ось под {tilt:z.1f}° к горизонтали, ε от {top:.4g} до {bottom:.4g} в крайних точках",
            )
        return (
            strains
            + Text(
                f" (tension positive); matrix {matrix:z.1f} kN, bars {bars:z.1f} kN, moment {moment:z.5g} kN·m; ",
                " (растяжение положительно); "
                f"бетон {matrix:z.1f} кН, арматура {bars:z.1f} кН, момент {moment:z.5g} кН·м; ",
            )
            + _GOVERNING[str(self.governing[0])]
        )
