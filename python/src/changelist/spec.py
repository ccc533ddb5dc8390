"""Checks a spec against an allow-list, and gives a tree of paths and read values."""

import json
import re
from dataclasses import dataclass
from typing import Any

from .allow_list import AllowList
from .errors import SpecError, quote
from .expressions import Comparison, Measure, check_comparison, check_measure, check_result
from .fields import Node
from .links import Path
from .paths import At, links_of, to_many
from .rules import Rule, check_rule, weight

MAX_LEVELS, MAX_RULES = 64, 10_000
#: For all the lists of one spec. A value that is slower to read than a whole number or text counts as five.
MAX_ALL_VALUES = 120_000


@dataclass
class Branch:
    """A group, a negation, or a quantifier over the rows that `links` lead to."""

    word: str
    children: list["Clause"]
    links: Path = ()


@dataclass
class Aggregate:
    """A `rule` on a count or a total of the related rows that match `where`."""

    measure: Measure
    where: "Clause | None"
    rule: Rule


Clause = Rule | Comparison | Aggregate | Branch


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


class _Checker:
    """Walks one spec, and keeps count of its size."""

    def __init__(self, allow_list: AllowList) -> None:
        self.allow_list = allow_list
        self.rules: list[Rule] = []
        self.count, self.room = 0, MAX_ALL_VALUES

    def count_rule(self, at: At) -> None:
        self.count += 1
        if self.count > MAX_RULES:
            raise SpecError(
                f'The spec has more than {MAX_RULES:,} rules. Use "in" for many values.',
                at,
                code="too_many_rules",
                params={"limit": MAX_RULES},
            )

    def count_expression(self, clause: object, at: At) -> None:
        self.count_rule(at)
        if not self.allow_list.allow_expressions:
            raise SpecError(
                f"{quote(clause)} is an expression. Those are off unless allow_expressions is set.",
                at,
                code="expressions_off",
            )

    def keep(self, rule: Rule) -> Rule:
        self.rules.append(rule)
        self.room -= weight(rule.value, rule.type) if rule.lookup == "in" else 0
        return rule

    def aggregate(self, clause: Any, start: Node, at: At) -> Aggregate:
        self.count_expression(clause, at)
        lookup, (name, path, where, *of), argument = clause
        measure = check_measure(name, path, of[0] if of else None, start, at)
        rule = self.keep(check_result(measure, lookup, argument, self.room, at))
        return Aggregate(measure, self.check(where, measure.relation, (*at, 1, 2)), rule)

    def check(self, clause: object, start: Node, at: At) -> Clause | None:
        if len(at) > MAX_LEVELS:
            raise SpecError(
                f"The spec is nested more than {MAX_LEVELS} levels deep. Flatten its groups.",
                at,
                code="too_deep",
                params={"limit": MAX_LEVELS},
            )
        advice = 'Write [lookup, path, argument], ["and" or "or", spec, …], ["not", spec], or [].'
        match clause:
            case None | []:
                return None
            case ["and" | "or" as word, _, *_] | ["not" as word, _]:
                checked = [self.check(child, start, (*at, i)) for i, child in enumerate(clause) if i]
                children = [child for child in checked if child]
                return Branch(word, children) if children else None
            case ["any" | "all" | "none" as word, str(path), inner]:
                nodes = to_many(start, path, at)
                child = self.check(inner, nodes[-1], (*at, 2))
                if not child:
                    self.count_rule(at)
                return Branch(word, [child] if child else [], links_of(nodes))
            case ["not" | "any" | "all" | "none", *_]:
                pass
            case [str(), ["count", str(), _] | ["sum" | "avg" | "min" | "max", str(), _, str()], _]:
                return self.aggregate(clause, start, at)
            case [str(), ["count" | "sum" | "avg" | "min" | "max" as name, *_], _]:
                advice = f'Write ["{name}", path, spec{", field" * (name != "count")}], with [] for all rows.'
            case [str(lookup), str(path), {"field": str(other), **more}] if not more:
                self.count_expression(clause, at)
                return check_comparison(lookup, path, other, start, at)
            case [str(lookup), str(path), argument]:
                self.count_rule(at)
                allow_regex = self.allow_list.allow_regex
                return self.keep(check_rule(lookup, path, argument, start, allow_regex, self.room, at))
        raise SpecError(
            f"{quote(clause)} is not a valid clause. {advice}",
            at,
            code="invalid_clause",
            params={"clause": quote(clause)},
        )


def check_spec(spec: object, allow_list: AllowList) -> tuple[Clause | None, list[Rule]]:
    """The tree, which is None for no condition, and all of its rules."""
    checker = _Checker(allow_list)
    return checker.check(spec, allow_list.root, ()), checker.rules
