"""Checks an ask against an allow-list's fields. Its filter is checked as any spec is."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from itertools import pairwise
from sys import float_info
from typing import Any, NoReturn

from ..errors import SpecError, quote
from ..expressions import NUMBERS, total_fault
from ..fields import Node
from ..paths import Target, resolve, target_of

MOST = {"by": 8, "totals": 16, "edges": 200, "prefix": 100}
_MEMBERS = ("filter", "by", "totals", "order", "limit")


@dataclass(frozen=True)
class Key:
    path: str
    target: Target
    #: Bands have one width, or else ascending edges.
    width: Decimal | None = None
    edges: tuple[Decimal, ...] = ()
    #: Whether the width is yet to be fitted to the values. Once it is, `reach` is how far they are from 0.
    is_auto: bool = False
    reach: Decimal | None = None
    prefix: int | None = None

    @property
    def is_banded(self) -> bool:
        return bool(self.width or self.edges or self.is_auto)


@dataclass(frozen=True)
class Total:
    name: str
    path: str
    of: Target


@dataclass(frozen=True)
class Ask:
    by: list[Key]
    totals: list[Total]
    order: str
    limit: int | None


def spelt(root: Node, path: str) -> str:
    """A path as the schema spells it, with no date part and no `pk`."""
    nodes, _ = resolve(root, path, ())
    return "__".join(
        next(name for name, child in parent.children.items() if child is node)
        for parent, node in pairwise([root, *nodes])
    )


def key_fault(target: Target) -> str | None:
    lookups = target.nodes[-1].allow.lookups
    is_kept_back = lookups is not None and set(lookups) <= {"isnull"}
    return "The allow-list does not list it, or allows only isnull." if is_kept_back else None


def _conversion_fault(target: Target) -> str | None:
    if target.parts or not hasattr(target.source.field, "from_db_value"):
        return None
    return (
        "Its field converts the numbers that the database holds. "
        "Allow an expression that gives them as rows show them."
    )


def _refuse(part: object, advice: str) -> NoReturn:
    raise SpecError(f"A tally cannot take {quote(part)}. {advice}", code="invalid_tally")


def _is_number(value: Any) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool) and abs(value) <= float_info.max


def _is_count(value: Any, most: int = 2**53 - 1) -> bool:
    return _is_number(value) and 1 <= value <= most and value == int(value)


def _are_edges(bands: object) -> bool:
    if not isinstance(bands, list | tuple) or not _is_count(len(bands), MOST["edges"]):
        return False
    return all(map(_is_number, bands)) and all(low < high for low, high in pairwise(bands))


def _list_of(name: str, value: object) -> list[object]:
    if not isinstance(value, list | tuple) or len(value) > MOST[name]:
        _refuse(value, f'Write "{name}" as a list of at most {MOST[name]}.')
    return list(value)


def _key_target(path: str, root: Node) -> Target:
    target = target_of(root, path, ())
    if fault := key_fault(target):
        raise SpecError(
            f"Rows cannot be grouped by {quote(path)}. {fault}", code="cannot_tally", params={"path": path}
        )
    return target


def _check_key(key: object, root: Node) -> Key:
    if isinstance(key, str):
        return Key(key, _key_target(key, root))
    forms = "Write a path, { path, bands } or { path, prefix }."
    if not isinstance(key, Mapping) or not isinstance(path := key.get("path"), str) or len(key) != 2:
        _refuse(key, forms)
    target = _key_target(path, root)
    if "bands" in key:
        bands = key["bands"]
        if target.type not in NUMBERS:
            _refuse(key, "Only numbers have bands.")
        if fault := _conversion_fault(target):
            _refuse(key, fault)
        if bands == "auto":
            return Key(path, target, is_auto=True)
        if _is_number(bands) and bands > 0:
            return Key(path, target, width=Decimal(str(bands)))
        if not _are_edges(bands):
            _refuse(key, f'Give "auto", a width above 0, or up to {MOST["edges"]} edges that ascend.')
        return Key(path, target, edges=tuple(Decimal(str(edge)) for edge in bands))
    if "prefix" not in key:
        _refuse(key, forms)
    if target.type != "text":
        _refuse(key, "Only text has a prefix.")
    if not _is_count(key["prefix"], MOST["prefix"]):
        _refuse(key, f"Give a number of characters from 1 to {MOST['prefix']}.")
    return Key(path, target, prefix=int(key["prefix"]))


def _check_total(total: object, root: Node) -> Total:
    match total:
        case ["sum" | "avg" | "min" | "max" as name, str(path)]:
            of = target_of(root, path, ())
            if fault := total_fault(name, of) or (name in ("sum", "avg") and _conversion_fault(of)):
                raise SpecError(
                    f'"{name}" cannot be taken of {quote(path)}. {fault}',
                    code="cannot_aggregate",
                    params={"aggregate": name, "path": path},
                )
            return Total(name, path, of)
    _refuse(
        total,
        'Write a total as ["sum", path], or with "avg", "min" or "max". Each group has its count already.',
    )


def members_of(ask: object) -> Mapping[str, Any]:
    if not isinstance(ask, Mapping):
        _refuse(ask, 'Write an ask, such as {"by": ["genre"]}.')
    # A misspelt filter would count every row.
    for name in ask:
        if name not in _MEMBERS:
            _refuse(name, f"An ask has only {', '.join(_MEMBERS)}.")
    return ask


def check_ask(members: Mapping[str, Any], root: Node) -> Ask:
    order, limit = members.get("order", "key"), members.get("limit")
    if order not in ("key", "-key", "-count"):
        _refuse(order, 'Order by "key", "-key" or "-count".')
    if "limit" in members and not _is_count(limit):
        _refuse(limit, "A limit is a whole number, 1 or more.")
    return Ask(
        [_check_key(key, root) for key in _list_of("by", members.get("by"))],
        [_check_total(total, root) for total in _list_of("totals", members.get("totals", []))],
        order,
        limit and int(limit),
    )
