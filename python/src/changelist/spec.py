"""Checks a spec against an allow-list, and gives a tree of paths and read values."""

import json
import re
from collections.abc import Sized
from dataclasses import dataclass
from typing import Any, NoReturn

from django.core.exceptions import ValidationError

from .allow_list import AllowList
from .errors import Params, SpecError, nearest, quote, suggest
from .fields import Node, key_name
from .links import Path
from .sources import Column, Source
from .values import PARTS, READERS

MAX_LEVELS, MAX_RULES, MAX_VALUES = 64, 10_000, 100_000
#: For all the lists of one spec. A value that is slower to read than a whole number or text counts as five.
MAX_ALL_VALUES = 120_000

TEXT_LOOKUPS = (
    *("iexact", "contains", "icontains", "startswith", "istartswith", "endswith", "iendswith"),
    *("regex", "iregex"),
)
LOOKUPS = ("exact", "in", "gt", "gte", "lt", "lte", "range", "isnull", "within", *TEXT_LOOKUPS)

At = tuple[int, ...]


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


@dataclass
class Branch:
    """A group, a negation, or a quantifier over the rows that `links` lead to."""

    word: str
    children: list["Rule | Branch"]
    links: Path = ()


def read_json(text: str) -> object:
    if "\ufffd" in text:
        raise SpecError("The spec text has a damaged character. Send it as UTF-8.", code="damaged_text")
    try:
        return json.loads(re.sub(r"^[\s\ufeff]+", "", text).rstrip())
    except RecursionError:
        raise SpecError(
            f"The spec is nested more than {MAX_LEVELS} levels deep. Flatten its groups.",
            code="too_deep",
            params={"limit": MAX_LEVELS},
        ) from None
    except ValueError as error:
        raise SpecError(
            f"The spec text {quote(text)} is not JSON: {error}.", code="unreadable_filter"
        ) from None


def resolve(start: Node, path: str, at: At) -> tuple[list[Node], list[str]]:
    """The allowed fields along a path, and the names that are left after the last of them."""
    nodes, names = [start], path.split("__")
    while names and nodes[-1].type == "relation":
        name = names.pop(0)
        children, model = nodes[-1].children, nodes[-1].model
        primary = key_name(model) if model else nodes[-1].key
        if (node := children.get(primary if name == "pk" else name)) is None:
            raise SpecError(
                f"Unknown field {quote(name)} in {quote(path)}. {suggest(name, children)}",
                at,
                code="unknown_field",
                params={"name": name, "near": nearest(name, children)},
            )
        nodes.append(node)
    return nodes[1:], names


def links_of(nodes: list[Node]) -> Path:
    return tuple(link for node in nodes for link in node.links)


def to_value(nodes: list[Node]) -> list[Node]:
    """A relation stands for its key."""
    return nodes if nodes[-1].type != "relation" else to_value([*nodes, nodes[-1].children[nodes[-1].key]])


def _weight(values: Sized, kind: str) -> int:
    return len(values) * (1 if kind in ("integer", "text") else 5)


def _rule(
    written: str, path: str, argument: object, start: Node, allow_regex: bool, room: int, at: At
) -> Rule:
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

    given = argument
    is_part = written in PARTS["datetime"]
    lookup = "exact" if is_part or written == "eq" else written
    if lookup not in LOOKUPS:
        raise SpecError(
            f"Unknown lookup {quote(written)}. {suggest(written, LOOKUPS)}",
            at,
            code="unknown_lookup",
            params={"name": written, "near": nearest(written, LOOKUPS)},
        )
    nodes, parts = resolve(start, path, at)
    kind = nodes[-1].type
    parts += [written] * is_part
    for part in parts:
        if part not in PARTS.get(kind, ()):
            raise SpecError(
                f"The {kind} field in {quote(path)} has no part {quote(part)}.",
                at,
                code="unknown_part",
                params={"name": part, "path": path},
            )
        kind = part if part in ("date", "time") else "integer"
    nodes = to_value(nodes)
    kind, source = kind if parts else nodes[-1].type, nodes[-1].source
    assert source is not None
    field = source.field
    if argument is None and lookup in ("exact", "iexact"):
        lookup, argument = "isnull", True

    allowed = nodes[-1].allow.lookups
    needed = parts if parts and lookup == "exact" else [*parts, lookup]
    if allowed is not None and not set(needed) <= set(allowed):
        refuse_lookup(f"This field allows only: {', '.join(allowed) or 'nothing'}.")
    if lookup.endswith("regex") and not allow_regex:
        refuse_lookup("Regular expressions are off.")
    if lookup in TEXT_LOOKUPS and kind not in ("text", "integer", "decimal", "float"):
        refuse_lookup(f"It reads text, and this is a {kind}.")
    if lookup == "within" and kind != "ip":
        refuse_lookup("It is for address fields.")
    column = "" if parts else field.get_internal_type()
    limit = 2 ** (63 if "Big" in column else 15 if "Small" in column else 31)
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
            refuse_value(f"Write {in_words}.", value, expected)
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
    elif lookup == "in" and _weight(argument, kind) > room:
        refuse(
            "The lists of the spec are too long together. Take some values out.",
            argument[:40],
            code="too_long",
        )
    else:
        value = [read(each) for each in argument if each is not None or lookup == "range"]
    return Rule(links_of(nodes), source, parts[-1] if parts else None, lookup, value, kind, at)


def check_spec(spec: object, allow_list: AllowList) -> tuple[Rule | Branch | None, list[Rule]]:
    """The tree, which is None for no condition, and all of its rules."""
    rules: list[Rule] = []
    count, room = 0, MAX_ALL_VALUES

    def check(clause: object, start: Node, at: At) -> Rule | Branch | None:
        nonlocal count, room
        if len(at) > MAX_LEVELS:
            raise SpecError(
                f"The spec is nested more than {MAX_LEVELS} levels deep. Flatten its groups.",
                at,
                code="too_deep",
                params={"limit": MAX_LEVELS},
            )
        match clause:
            case None | []:
                return None
            case ["and" | "or" as word, _, *_] | ["not" as word, _]:
                checked = [check(child, start, (*at, i)) for i, child in enumerate(clause) if i]
                children = [child for child in checked if child]
                return Branch(word, children) if children else None
            case ["any" | "all" | "none" as word, str(path), inner]:
                nodes, rest = resolve(start, path, at)
                if rest or nodes[-1].type != "relation" or not nodes[-1].many:
                    raise SpecError(
                        f"{quote(path)} is not a to-many relation, so it takes no quantifier.",
                        at,
                        code="not_to_many",
                        params={"path": path},
                    )
                child = check(inner, nodes[-1], (*at, 2))
                result: Rule | Branch = Branch(word, [child] if child else [], links_of(nodes))
                count += not child
            case [str(lookup), str(path), argument] if lookup != "not":
                result = _rule(lookup, path, argument, start, allow_list.allow_regex, room, at)
                rules.append(result)
                room -= _weight(result.value, result.type) if result.lookup == "in" else 0
                count += 1
            case _:
                advice = 'Write [lookup, path, argument], ["and" or "or", spec, …], ["not", spec], or [].'
                raise SpecError(
                    f"{quote(clause)} is not a valid clause. {advice}",
                    at,
                    code="invalid_clause",
                    params={"clause": quote(clause)},
                )
        if count > MAX_RULES:
            raise SpecError(
                f'The spec has more than {MAX_RULES:,} rules. Use "in" for many values.',
                at,
                code="too_many_rules",
                params={"limit": MAX_RULES},
            )
        return result

    return check(spec, allow_list.root, ()), rules
