"""Operations on a single value, on an array over rows, and item by item on lists.

numpy is imported only when an array turns up, which keeps a single calculation quick to start.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Callable
from functools import reduce
from typing import Any

from svod.errors import Text
from svod.evaluate.refusals import Undefined

CLOSE = 1e-12
MOST_ITEMS = 100_000
Operation = Callable[..., Any]


def is_array(value: Any) -> bool:
    return getattr(value, "ndim", 0) > 0


def numpy() -> Any:
    import numpy

    return numpy


def insist(holds: Any, cause: Text) -> None:
    if is_array(holds):
        if not holds.all():
            raise Undefined(cause, ~holds)
    elif not holds:
        raise Undefined(cause)


def take(value: Any, rows: Any) -> Any:
    if isinstance(value, tuple):
        return tuple(take(item, rows) for item in value)
    return value.take(rows) if hasattr(value, "take") else value


def native(value: Any) -> Any:
    """numpy's own scalars as Python's."""
    if isinstance(value, tuple | list):
        return tuple(map(native, value))
    return value.item() if getattr(value, "ndim", None) == 0 else value


def shared(value: Any) -> Any:
    """An array whose rows all agree, as their one value."""
    return native(value[0] if is_array(value) and (value == value[0]).all() else value)


def finite(value: Any) -> Any:
    if type(value) is float and math.isfinite(value):
        return value
    for item in value if isinstance(value, tuple) else ():
        finite(item)
    if isinstance(value, float) or (is_array(value) and value.dtype.kind == "f"):
        insist(numpy().isfinite(value) if is_array(value) else math.isfinite(value), _NOT_FINITE)
    return value


def itemwise(operation: Operation) -> Operation:
    def apply(*values: Any) -> Any:
        if tuple not in map(type, values):
            return operation(*values)
        lengths = {len(value) for value in values if type(value) is tuple}
        insist(len(lengths) == 1, Text("the lists differ in length", "списки разной длины"))
        return tuple(apply(*(v[i] if type(v) is tuple else v for v in values)) for i in range(lengths.pop()))

    return apply


def _either(single: Operation, array: str) -> Operation:
    return lambda *values: getattr(numpy(), array)(*values) if any(map(is_array, values)) else single(*values)


def _bounded(pick: Operation, array: str) -> Operation:
    """A limit that no row reaches is the usual case, and finding that is quicker than applying it."""
    each, furthest = _either(pick, array), "max" if pick is min else "min"

    def apply(a: Any, b: Any) -> Any:
        rows, limit = (a, b) if is_array(a) else (b, a)
        if is_array(rows) and not is_array(limit) and rows.size:
            end = getattr(rows, furthest)()
            if pick(end, limit) == end:
                return rows
        return each(a, b)

    return apply


def _within(operation: Operation, domain: Operation, cause: Text) -> Operation:
    def apply(*values: Any) -> Any:
        insist(domain(*values), cause)
        return operation(*values)

    return apply


def _power(base: Any, exponent: Any) -> Any:
    if is_array(exponent) or exponent < 0 or exponent % 1:
        defined = ((base >= 0) | (exponent % 1 == 0)) & ((base != 0) | (exponent >= 0))
        insist(defined, Text("this power of zero or of a negative number has no value", "степень не определена"))
    try:
        return finite(base**exponent)
    except OverflowError:
        return finite(math.inf)


def _equal(a: Any, b: Any) -> Any:
    exact = isinstance(a, str | bool) or isinstance(b, bool) or (isinstance(b, float) and b == 0)
    return a == b if exact else abs(1.0 * a - b) <= CLOSE * abs(1.0 * b)


def _stepped(whole: Operation) -> Operation:
    return lambda value, step=1.0: whole(finite(_divide(value, step))) * step + 0.0


def _item(items: tuple[Any, ...], position: Any) -> Any:
    insist(_equal(position, 0 * position + 1) if is_array(position) else position % 1 == 0, _NO_ITEM)
    position = 1 if is_array(position) else position  # rows that want another item go alone
    insist(1 <= position <= len(items), _NO_ITEM)
    return items[int(position) - 1]


def _listed(*items: Any) -> tuple[Any, ...]:
    level, count = [items], 0
    while level:
        count += sum(map(len, level))
        insist(count <= MOST_ITEMS, Text("the list is too long", "список слишком длинный"))
        level = [item for inner in level for item in inner if type(item) is tuple]
    return items


def _extreme(pick: Operation) -> Operation:
    def apply(*values: Any) -> Any:
        values = values[0] if len(values) == 1 else values
        insist(len(values) > 0, Text("the list is empty", "список пуст"))
        return reduce(itemwise(pick), values)

    return apply


def negate(value: Any) -> Any:
    return ~value if is_array(value) else not value


_NOT_FINITE = Text("the result is not a finite number", "результат не является конечным числом")
_NO_ITEM = Text("the list has no such item", "в списке нет такого элемента")
_DOMAIN = Text("a function has no value at this argument", "функция не определена при таком аргументе")
_divide = _within(operator.truediv, lambda a, b: b != 0, Text("division by zero", "деление на ноль"))
_least, _most, _floor = _bounded(min, "minimum"), _bounded(max, "maximum"), _either(math.floor, "floor")
_NUDGE = 1e-9  # 0.3 / 0.1 must round down to 3
_ITEMWISE: dict[str, Operation] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": _divide,
    "^": _power,
    "neg": operator.neg,
    "not": negate,
    "<=": lambda a, b: a <= b + CLOSE * abs(b),
    ">=": lambda a, b: a >= b - CLOSE * abs(b),
    "<": lambda a, b: a < b - CLOSE * abs(b),
    ">": lambda a, b: a > b + CLOSE * abs(b),
    "==": _equal,
    "!=": lambda a, b: negate(_equal(a, b)),
    "sqrt": _within(
        _either(math.sqrt, "sqrt"),
        lambda x: x >= 0,
        Text("the root of a negative number", "корень из числа меньше нуля"),
    ),
    "cbrt": _either(math.cbrt, "cbrt"),
    "abs": abs,
    "sign": lambda x: 1.0 * (x > 0) - 1.0 * (x < 0),
    "exp": lambda x: _power(math.e, x),
    "ln": _within(_either(math.log, "log"), lambda x: x > 0, _DOMAIN),
    "log10": _within(_either(math.log10, "log10"), lambda x: x > 0, _DOMAIN),
    **{f: _within(_either(getattr(math, f), f), lambda x: abs(x) < math.inf, _DOMAIN) for f in ("sin", "cos", "tan")},
    **{f: _within(_either(getattr(math, f), f), lambda x: abs(x) <= 1, _DOMAIN) for f in ("asin", "acos")},
    "atan": _either(math.atan, "atan"),
    "clamp": lambda x, least, most: _least(_most(x, least), most),
    "floor": _stepped(lambda x: _floor(x + _NUDGE)),
    "ceil": _stepped(lambda x: -_floor(_NUDGE - x)),
    "round": _stepped(lambda x: _floor(x + 0.5 + _NUDGE)),
}
OPERATIONS: dict[str, Operation] = {
    **{name: itemwise(operation) for name, operation in _ITEMWISE.items()},
    "pi": lambda: math.pi,
    "list": _listed,
    "in": lambda value, items: reduce(operator.or_, (_equal(value, item) for item in items), False),
    "min": _extreme(_least),
    "max": _extreme(_most),
    "sum": lambda items: reduce(itemwise(operator.add), items, 0.0),
    "mean": lambda items: OPERATIONS["/"](OPERATIONS["sum"](items), len(items)),
    "count": lambda items: float(len(items)),
    "all": lambda items: reduce(operator.and_, items, True),
    "any": lambda items: reduce(operator.or_, items, False),
    "item": _item,
}
