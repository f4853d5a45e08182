"""A bracketed root, for one value or an array of them, with its residual checked.

Chandrupatla's method: inverse quadratic interpolation where the last three points allow it, halving elsewhere.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from svod.errors import Text
from svod.evaluate.arithmetic import insist, is_array

MOST_STEPS = 200
PRECISION = 1e-15
RESIDUAL = 1e-8


def _pick(condition: Any, yes: Any, no: Any) -> Any:
    return condition * yes + (1 - condition) * no


def _over(above: Any, below: Any) -> Any:
    """A quotient that is not picked where its divisor is zero."""
    return above / (below + (below == 0))


def root(residual: Callable[[Any], Any], low: Any, high: Any) -> Any:
    a, b, fa, fb = low, high, residual(low), residual(high)  # a is the newest point, b brackets the root with it
    scale = abs(fa) + abs(fb)
    touches = (abs(fa) <= 1e-12 * scale) | (abs(fb) <= 1e-12 * scale)
    insist((fa * fb <= 0) | touches, Text("the equation has no root in its range", "у уравнения нет корня"))
    share, done = 0.5, fa * fb >= 0
    for _ in range(MOST_STEPS):
        if done.all() if is_array(done) else done:
            break
        x = a + _pick(done, 0.0, share) * (b - a)
        fx = residual(x)
        crossed = fx * fa < 0
        c, fc = _pick(crossed, b, a), _pick(crossed, fb, fa)
        a, fa, b, fb = x, fx, _pick(crossed, a, b), _pick(crossed, fa, fb)
        least = _over(PRECISION * (abs(a) + 1e-3 * abs(high - low)), abs(b - a))
        done = done | (fa == 0) | (a == b) | (least > 0.5)
        xi, phi = _over(a - b, c - b), _over(fa - fb, fc - fb)
        share = _over(fa, fb - fa) * _over(fc, fb - fc) + _over(c - a, b - a) * _over(fa, fc - fa) * _over(fb, fc - fb)
        share = _pick((phi * phi < xi) & ((1 - phi) * (1 - phi) < 1 - xi), share, 0.5)
        share = _pick(share < least, least, _pick(share > 1 - least, 1 - least, share))
    nearer = abs(fa) <= abs(fb)
    insist(
        abs(_pick(nearer, fa, fb)) <= RESIDUAL * scale, Text("the equation does not converge", "уравнение не сходится")
    )
    return _pick(nearer, a, b)
