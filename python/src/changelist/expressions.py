"""Checks the rules that need `allow_expressions`: one field against another, and counts and totals."""

from dataclasses import dataclass

from django.db import models

from .errors import SpecError, quote
from .fields import Allow, Node
from .links import Path
from .paths import At, Target, links_of, target_of, to_many
from .rules import Rule, rule_on
from .sources import Column
from .values import NUMERIC

COMPARATORS = ("exact", "gt", "gte", "lt", "lte")
NUMBERS = ("integer", "decimal", "float")
_USE_ANY = ' Put the rule inside "any".'
_MOMENTS = ("date", "datetime", "time")
_RESULT_FIELDS = {
    "integer": NUMERIC,
    "decimal": NUMERIC,
    "float": models.FloatField(),
    "date": models.DateField(),
    "datetime": models.DateTimeField(),
    "time": models.TimeField(),
}


@dataclass(frozen=True, eq=False)
class Comparison:
    lookup: str
    left: Target
    right: Target
    at: At
    #: What leads to the row where both paths start.
    links: Path = ()
    negated: bool = False


@dataclass(frozen=True, eq=False)
class Measure:
    """What is worked out over the rows of a to-many relation."""

    name: str
    relation: Node
    #: What leads to the related rows.
    links: Path
    #: The value of each. A count has none.
    of: Target | None
    #: The whole path as it was written, for messages.
    path: str

    @property
    def type(self) -> str:
        """The type of the result. Floats are added by their digits, so that their order does not matter."""
        if self.of is None:
            return "integer"
        is_decimal = self.name == "avg" or (self.name == "sum" and self.of.type == "float")
        return "decimal" if is_decimal else self.of.type


def _operand_fault(target: Target, advice: str = _USE_ANY) -> str | None:
    if any(node.many for node in target.nodes):
        return f"It crosses a to-many relation.{advice}"
    # A comparison or a total would tell what the missing lookups keep back.
    if target.nodes[-1].allow.lookups is not None:
        return "The allow-list restricts its lookups, or does not list it."
    return None


def _comparison_fault(left: Target, right: Target) -> str | None:
    kinds = ["number" if each.type in NUMBERS else each.type for each in (left, right)]
    if (fault := _operand_fault(left) or _operand_fault(right)) or kinds[0] == kinds[1]:
        return fault
    advice = " Add __date to the datetime." if set(kinds) == {"date", "datetime"} else ""
    return f"One is a {kinds[0]}, and the other a {kinds[1]}.{advice}"


def check_comparison(written: str, path: str, other: str, start: Node, at: At) -> Comparison:
    left, right = target_of(start, path, at), target_of(start, other, at)
    lookup = "exact" if written == "eq" else written
    if lookup not in COMPARATORS:
        raise SpecError(
            f"{quote(written)} cannot compare {quote(path)} with another field. "
            f"Use {', '.join(COMPARATORS)}.",
            at,
            code="lookup_not_allowed",
            params={"lookup": written, "path": path},
        )
    if fault := _comparison_fault(left, right):
        raise SpecError(
            f"{quote(path)} cannot be compared with {quote(other)}. {fault}",
            at,
            code="cannot_compare",
            params={"path": path, "other": other},
        )
    return Comparison(lookup, left, right, at)


def total_fault(name: str, of: Target, advice: str = "") -> str | None:
    """`advice` is for a path that crosses a to-many relation."""
    takes_moments = name in ("min", "max")
    if (fault := _operand_fault(of, advice)) or of.type in NUMBERS or (takes_moments and of.type in _MOMENTS):
        return fault
    return f"It takes {'numbers, dates or times' if takes_moments else 'numbers'}, and this is a {of.type}."


def check_measure(name: str, path: str, of_path: str | None, start: Node, at: At) -> Measure:
    *before, relation = nodes = to_many(start, path, at)
    of = None if of_path is None else target_of(relation, of_path, at)
    whole = path if of_path is None else f"{path}__{of_path}"
    fault = total_fault(name, of, _USE_ANY) if of else None
    if any(node.many for node in before):
        fault = f"It crosses two to-many relations.{_USE_ANY}"
    if fault:
        raise SpecError(
            f'"{name}" cannot be taken of {quote(whole)}. {fault}',
            at,
            code="cannot_aggregate",
            params={"aggregate": name, "path": whole},
        )
    return Measure(name, relation, links_of(nodes), of, whole)


def check_result(measure: Measure, lookup: str, argument: object, room: int, at: At) -> Rule:
    """The rule on a measure's result. Its source is a field that only stands for that."""
    path = f"{measure.name}({measure.path})"
    if lookup not in (*COMPARATORS, "eq", "in", "range", "isnull"):
        raise SpecError(
            f"{quote(lookup)} cannot be used on {quote(path)}. "
            "Use exact, gt, gte, lt, lte, in, range or isnull.",
            at,
            code="lookup_not_allowed",
            params={"lookup": lookup, "path": path},
        )
    field = _RESULT_FIELDS[measure.type]
    result = Node(Allow(measure.name), measure.type, source=Column(field, field))
    return rule_on(Target([result], (), measure.type), lookup, path, argument, False, room, at)
