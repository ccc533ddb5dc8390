"""Writes a checked spec as a condition.

Every relation becomes an EXISTS and never a join, so no row comes twice, a scope applies wherever its model
is reached, and Django has no join to turn into an inner one, which is how it loses rows with a null key.
"""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Any

from django.db.models import Exists, ExpressionWrapper, F, Model, OuterRef, Q, QuerySet, TextField, Value
from django.db.models.functions import Collate

from .allow_list import WHOLE_VALUE, AllowList
from .errors import SpecError
from .spec import MAX_RULES, Branch, Rule

Clause = Rule | Branch
#: True and False are conditions whose answer is known without the database.
Condition = Q | bool
Hops = tuple[Any, ...]


@dataclass(frozen=True)
class Place:
    """Where a condition is written: how many subqueries deep, and where each related row is in view."""

    depth: int
    model: type[Model]
    #: By the relations that lead to it. None is the row of nulls that stands in for no related row.
    rows: dict[Hops, int | None]
    #: Whether rules share related rows, as they do outside any "not".
    tied: bool = True


def outer(name: str, levels: int) -> Any:
    return OuterRef(outer(name, levels - 1)) if levels else name


def link(hop: Any, levels: int = 1) -> Q:
    """Selects the rows that a relation leads to, from a row that is `levels` queries further out."""
    if hop.many_to_many:
        back = hop.field.name if hop.auto_created else hop.related_query_name()
        return Q((f"{back}__pk", outer("pk", levels)))
    if hop.auto_created and not hop.concrete:
        return Q((hop.field.attname, outer(hop.field.target_field.attname, levels)))
    return Q((hop.target_field.attname, outer(hop.attname, levels)))


def combine(word: str, conditions: Iterable[Condition]) -> Condition:
    decisive = word == "or"
    found = list(conditions)
    open_ones = [each for each in found if isinstance(each, Q)]
    if any(each is decisive for each in found):
        return decisive
    return Q(*open_ones, _connector=word.upper()) if open_ones else not decisive


def negate(condition: Condition) -> Condition:
    return ~condition if isinstance(condition, Q) else not condition


def exists(rows: QuerySet[Any], condition: Condition) -> Condition:
    return condition is not False and Q(Exists(rows if condition is True else rows.filter(condition)))


def members(clause: Clause, word: str) -> Iterator[Clause]:
    if (
        isinstance(clause, Branch)
        and clause.word in ("and", "or")
        and (clause.word == word or not clause.children[1:])
    ):
        for child in clause.children:
            yield from members(child, word)
    else:
        yield clause


class Writer:
    def __init__(self, allow_list: AllowList, vendor: str) -> None:
        self.allow_list = allow_list
        self.vendor = vendor
        # Rules that tie relations together are written once for each way that those can be empty.
        self.budget = MAX_RULES * 4

    def split(self, rule: Rule) -> tuple[Hops, str]:
        """The relations that a rule must cross, and its column. A foreign key needs no crossing."""
        *relations, field = rule.hops
        if relations and rule.lookup in WHOLE_VALUE and not rule.part:
            last = relations[-1]
            holds_key = last.concrete and not last.many_to_many and last.target_field == field
            if holds_key and not self.allow_list.scopes_of(last.related_model):
                return tuple(relations[:-1]), last.attname
        return tuple(relations), field.attname

    def compare(self, rule: Rule, column: str) -> Condition:
        lookup, value = rule.lookup, rule.value
        if lookup == "in" and not value:
            return False
        if (
            rule.type == "text"
            and lookup in ("gt", "gte", "lt", "lte", "range")
            and self.vendor == "postgresql"
            and rule.hops[-1].get_internal_type() != "UUIDField"
        ):
            by_code_point = rule.hops[-1].get_lookup(lookup)(
                ExpressionWrapper(Collate(F(column), "C"), TextField()), value
            )
            return Q(by_code_point, (f"{column}__isnull", False))
        # Django turns a year into two dates, which only some years have.
        if rule.part in ("year", "iso_year") and type(value) is int and not 1 < value < 9999:
            value = Value(value)
        return Q(("__".join(filter(None, [column, rule.part, lookup])), value))

    def free(self, clause: Clause, place: Place) -> Iterator[Hops]:
        """For each rule, the first relation on its way that has no row in view."""
        if isinstance(clause, Rule):
            relations = self.split(clause)[0]
            for length in range(1, len(relations) + 1):
                if relations[:length] not in place.rows:
                    yield relations[:length]
                if place.rows.get(relations[:length]) is None:
                    return
        elif clause.word in ("and", "or"):
            for child in clause.children:
                yield from self.free(child, place)

    def at_row(self, hops: Hops, place: Place, write: Callable[[Place], Condition]) -> Condition:
        """Writes a condition on a row in view, found again by its key if it is in an outer query."""
        model, depth = hops[-1].related_model if hops else place.model, place.rows[hops]
        assert depth is not None
        if depth == place.depth:
            return write(Place(depth, model, {(): depth}, place.tied))
        inner = place.depth + 1
        again = model._base_manager.filter(pk=outer("pk", inner - depth))
        return exists(again, write(Place(inner, model, {(): inner}, place.tied)))

    def some_row(self, hops: Hops, clause: Clause, place: Place) -> Condition:
        inner, parent = place.depth + 1, place.rows[hops[:-1]]
        assert parent is not None
        rows = self.allow_list.visible(hops[-1].related_model).filter(link(hops[-1], inner - parent))
        with_row = self.write(clause, replace(place, depth=inner, rows={**place.rows, hops: inner}))
        with_nulls = self.write(clause, replace(place, rows={**place.rows, hops: None}))
        return combine(
            "or", [exists(rows, with_row), with_nulls and combine("and", [~Q(Exists(rows)), with_nulls])]
        )

    def rule(self, rule: Rule, place: Place) -> Condition:
        self.budget -= 1
        if self.budget < 0:
            raise SpecError('The spec ties too many relations together. Use "any" to part them.', rule.at)
        if hops := next(self.free(rule, place), None):
            return self.some_row(hops, rule, place)
        relations, column = self.split(rule)
        if place.rows.get(relations) is None:
            return rule.lookup == "isnull" and bool(rule.value)
        return self.at_row(relations, place, lambda _: self.compare(rule, column))

    def quantified(self, clause: Branch, place: Place) -> Condition:
        depth = place.depth + len(clause.hops)
        inside = Place(depth, clause.hops[-1].related_model, {(): depth})
        found = self.write(clause.children[0], inside) if clause.children else True
        found = negate(found) if clause.word == "all" else found
        for hop in reversed(clause.hops):
            found = exists(self.allow_list.visible(hop.related_model).filter(link(hop)), found)
        return found if clause.word == "any" else negate(found)

    def tied_sets(self, clauses: Iterable[Clause], place: Place) -> Iterator[Condition]:
        """One subquery serves all the clauses that share a relation, and independent ones stay apart."""
        sets: list[tuple[Counter[Hops], list[Clause]]] = []
        for clause in clauses:
            uses = Counter(dict.fromkeys(self.free(clause, place) if place.tied else (), 1))
            if not uses:
                yield self.write(clause, place)
                continue
            joined = [each for each in sets if each[0] & uses]
            sets = [each for each in sets if not each[0] & uses]
            sets.append(
                (sum((each[0] for each in joined), uses), [*(c for each in joined for c in each[1]), clause])
            )
        for uses, tied in sets:
            yield (
                self.some_row(uses.most_common(1)[0][0], Branch("and", tied), place)
                if tied[1:]
                else self.write(tied[0], place)
            )

    def write(self, clause: Clause, place: Place) -> Condition:
        if isinstance(clause, Rule):
            return self.rule(clause, place)
        if clause.word == "and":
            return combine("and", self.tied_sets(members(clause, "and"), place))
        if clause.word == "or":
            return combine("or", (self.write(child, place) for child in members(clause, "or")))
        if clause.word == "not":
            return self.at_row(
                (), place, lambda own: negate(self.write(clause.children[0], replace(own, tied=False)))
            )
        return self.at_row((), place, lambda own: self.quantified(clause, own))


def to_condition(clause: Clause, allow_list: AllowList, vendor: str) -> Condition:
    return Writer(allow_list, vendor).write(clause, Place(0, allow_list.model, {(): 0}))
