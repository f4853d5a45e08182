import math

import numpy as np
import pytest

from svod.evaluate.refusals import Undefined
from svod.evaluate.roots import root


@pytest.mark.parametrize(
    ("residual", "low", "high", "expected", "most_trials"),
    [
        (lambda x: x * x - 2, 0.0, 10.0, math.sqrt(2), 16),
        (lambda x: 2 - x * x, 10.0, 0.0, math.sqrt(2), 16),
        (lambda x: 1 / x - 4, 1e-12, 1.0, 0.25, 16),
        (lambda x: max(x - 1, 9 * (x - 1)), -5.0, 20.0, 1.0, 80),  # a kink at the root: the worst case
        (lambda x: (x - 1) ** 3, 0.0, 7.0, 1.0, 64),
        (lambda x: x, 0.0, 1.0, 0.0, 2),
        (lambda x: x - 1 - 1e-14, 0.0, 1.0, 1.0, 2),
    ],
)
def test_a_root_is_found_to_full_precision_in_few_trials(residual, low, high, expected, most_trials):
    trials = []
    assert root(lambda x: trials.append(x) or residual(x), low, high) == pytest.approx(expected, rel=1e-13)
    assert len(trials) <= most_trials
    assert all(min(low, high) <= x <= max(low, high) for x in trials)


def test_each_row_of_an_array_gets_the_root_that_it_gets_alone():
    squares = [0.0, 1e-6, 2.0, 25.0, 99.0, 100.0]
    together = root(lambda x: x * x - np.array(squares), 0.0, 10.0)
    assert list(together) == [root(lambda x, square=square: x * x - square, 0.0, 10.0) for square in squares]
    assert together == pytest.approx(np.sqrt(squares), rel=1e-13)


@pytest.mark.parametrize("residual", [lambda x: x + 1, lambda x: math.copysign(1, x - 0.3)])
def test_no_root_or_a_jump_gives_no_number(residual):
    with pytest.raises(Undefined):
        root(residual, 0.0, 1.0)
