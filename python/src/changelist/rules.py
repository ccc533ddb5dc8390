"""Checks one `[lookup, path, argument]`, and reads its argument."""

from collections.abc import Sized
from dataclasses import dataclass
from math import inf
from typing import Any, NoReturn

from django.core.exceptions import ValidationError

from .errors import Params, SpecError, nearest, quote, suggest
from .fields import Node
from .links import Path
from .paths import At, Target, target_of
from .sources import Column, Source
from .values import PARTS, READERS

MAX_VALUES = 100_000

TEXT_LOOKUPS = (
    *("iexact", "contains", "icontains", "startswith", "istartswith", "endswith", "iendswith"),
    *("regex", "iregex"),
)
LOOKUPS = ("exact", "in", "gt", "gte", "lt", "lte", "range", "isnull", "within", *TEXT_LOOKUPS)


@dataclass(frozen=True)
class Rule:
    #: What leads to the table that holds the value.
    links: Path
    source: Source
    part: str | None
    lookup: str
    value: Any
    type: str
    at: At
    negated: bool = False

    @property
    def is_never_null(self) -> bool:
        """Whether every row of its table has the value."""
        return isinstance(self.source, Column) and not self.source.column.null


def weight(values: Sized, kind: str) -> int:
    return len(values) * (1 if kind in ("integer", "text") else 5)


def _lookup_for(written: str) -> str:
    return "exact" if written in PARTS["datetime"] or written == "eq" else written


def check_rule(
    written: str, path: str, argument: object, start: Node, allow_regex: bool, room: int, at: At
) -> Rule:
    """`room` is how many values the spec's lists may still hold."""
    if _lookup_for(written) not in LOOKUPS:
        raise SpecError(
            f"Unknown lookup {quote(written)}. {suggest(written, LOOKUPS)}",
            at,
            code="unknown_lookup",
            params={"name": written, "near": nearest(written, LOOKUPS)},
        )
    target = target_of(start, path, at, written if written in PARTS["datetime"] else None)
    return rule_on(target, written, path, argument, allow_regex, room, at)


def rule_on(
    target: Target, written: str, path: str, argument: object, allow_regex: bool, room: int, at: At
) -> Rule:
    """Checks a known lookup and its argument against the value that they are about."""

    def refuse(advice: str, value: object, *, code: str, params: Params | None = None) -> NoReturn:
        message = f"{quote(written)} on {quote(path)} cannot take {quote(value)}. {advice}"
        raise SpecError(message, at, code=code, params=params)

    def refuse_lookup(advice: str) -> NoReturn:
        refuse(advice, given, code="lookup_not_allowed", params={"lookup": written, "path": path})

    def refuse_value(advice: str, value: object, expected: str | None) -> NoReturn:
        refuse(
            advice,
            value,
            code="invalid_value",
            params={"value": quote(value), "path": path, "expected": expected},
        )

    given, lookup = argument, _lookup_for(written)
    kind, parts, field = target.type, target.parts, target.source.field
    if argument is None and lookup in ("exact", "iexact"):
        lookup, argument = "isnull", True

    allowed = target.nodes[-1].allow.lookups
    needed = parts if parts and lookup == "exact" else (*parts, lookup)
    if allowed is not None and not set(needed) <= set(allowed):
        refuse_lookup(f"This field allows only: {', '.join(allowed) or 'nothing'}.")
    if lookup.endswith("regex") and not allow_regex:
        refuse_lookup("Regular expressions are off.")
    if lookup in TEXT_LOOKUPS and kind not in ("text", "integer", "decimal", "float"):
        refuse_lookup(f"It reads text, and this is a {kind}.")
    if lookup == "within" and kind != "ip":
        refuse_lookup("It is for address fields.")
    column = "" if parts else field.get_internal_type()
    # A count or a total is compared as a decimal, since it can outgrow any integer column.
    limit = (
        inf if column == "DecimalField" else 2 ** (63 if "Big" in column else 15 if "Small" in column else 31)
    )
    # Worked out once, since a list may have 100,000 values.
    expected = "text" if lookup in TEXT_LOOKUPS else kind
    reader, in_words = READERS[expected]
    is_own_value = not parts and lookup not in TEXT_LOOKUPS

    def read(value: object) -> Any:
        try:
            result = reader(value)
            # A field may be stricter than its type, as a UUID is.
            if is_own_value:
                field.get_prep_value(result)
        except (ValueError, OverflowError):
            # Text that is refused all the same needs other advice than to write text.
            is_text = expected == "text" and type(value) in (str, int, float)
            refuse_value(f"Write {in_words}.", value, None if is_text else expected)
        except ValidationError as error:
            refuse_value(" ".join(error.messages), value, None)
        if expected == "integer" and not -limit <= result < limit:
            refuse(
                f"Write a number from {-limit} to {limit - 1}.",
                value,
                code="value_out_of_range",
                params={"value": quote(value), "path": path, "min": str(-limit), "max": str(limit - 1)},
            )
        return result

    value: Any = argument
    if lookup == "isnull":
        if not isinstance(argument, bool):
            refuse_value("Write true or false.", argument, "boolean")
    elif lookup not in ("in", "range"):
        value = read(argument)
    elif lookup == "range" and not (isinstance(argument, list | tuple) and len(argument) == 2):
        refuse_value("Write two values: [lowest, highest].", argument, "pair")
    elif not isinstance(argument, list | tuple):
        refuse_value("Write a list of values.", argument, "list")
    elif len(argument) > MAX_VALUES:
        refuse(
            f"A list holds at most {MAX_VALUES:,} values.",
            argument[:40],
            code="too_many_values",
            params={"limit": MAX_VALUES},
        )
    elif lookup == "in" and weight(argument, kind) > room:
        refuse(
            "The lists of the spec are too long together. Take some values out.",
            argument[:40],
            code="too_long",
        )
    else:
        value = [read(each) for each in argument if each is not None or lookup == "range"]
    return Rule(target.links, target.source, target.part, lookup, value, kind, at)
