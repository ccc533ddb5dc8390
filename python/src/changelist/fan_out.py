"""Finds the plans whose rows multiply each other, and quicker ways to the same answer.

Rules that are about the same related rows, and also about the list's own, are tried on every combination of
them. A search of two words is such a spec: (title has a OR R has a) AND (title has b OR R has b).
"""

from collections.abc import Iterator
from dataclasses import replace
from itertools import product
from math import prod

from .expressions import Comparison
from .links import Path, fans_in_and_out, turns_back
from .plan import Group, Plan, Some, Total, close, group, parts_of, relations_in, relations_on
from .rules import Rule

#: A shortcut repeats rules and adds subqueries, so it is taken only for a spec of an ordinary size.
MOST_VALUES, MOST_ADDED_SUBQUERIES = 300, 30
MOST_CASES = 9
MOST_SIEVE_SUBQUERIES = 24


def _relations_under(plan: Plan) -> set[Path]:
    paths = {part.links for part in parts_of(plan) if isinstance(part, Rule)}
    paths |= {part.relation or part.anchor for part in parts_of(plan) if isinstance(part, Some)}
    paths |= {part.rows for part in parts_of(plan) if isinstance(part, Total)}
    return {relation for path in paths for relation in relations_on(path)}


def _side_by_side(plan: Plan) -> int:
    """How many relations a plan reads, not counting those that only lead on to others."""
    relations = _relations_under(plan)
    return len(relations - {each for relation in relations for each in relations_on(relation[:-1])})


def _is_tied(plan: Plan) -> bool:
    return isinstance(plan, Some) and plan.relation is None


def _has_combinations(tied: Plan) -> bool:
    return _side_by_side(tied) > 1 or any(map(fans_in_and_out, _relations_under(tied)))


def multiplies_rows(plan: Plan) -> bool:
    """Whether the database may read far more rows than its tables hold."""
    fans_out_twice = any(fans_in_and_out(each) and relations_on(each)[1:] for each in _relations_under(plan))
    return fans_out_twice or any(map(_has_combinations, filter(_is_tied, parts_of(plan))))


def _has_many_combinations(tied: Plan) -> bool:
    """With fewer, a shortcut's subqueries would mostly cost more than they save."""
    return _side_by_side(tied) > 2 or any(map(turns_back, _relations_under(tied)))


def _count_subqueries(plan: Plan) -> int:
    return sum(isinstance(part, Some | Total) for part in parts_of(plan))


def _alternatives(plan: Plan) -> list[Plan]:
    """The members of an "or", with those about the same relations kept together."""
    alike: dict[frozenset[Path], list[Plan]] = {}
    for child in plan.children if isinstance(plan, Group) and plan.word == "or" else [plan]:
        alike.setdefault(frozenset(each[:1] for each in relations_in(child)), []).append(child)
    return [group("or", children) for children in alike.values()]


def _untied(plan: Plan) -> Plan:
    """Each rule asks on its own, which passes all the rows that the plan does, and some more."""
    return group(plan.word, map(_untied, plan.children)) if isinstance(plan, Group) else close(plan)


def _sieves(members: tuple[Plan, ...]) -> Iterator[Plan]:
    room = MOST_SIEVE_SUBQUERIES
    for sieve in map(_untied, members):
        if (size := _count_subqueries(sieve)) <= room:
            room -= size
            yield sieve


def _shortened(plan: Plan) -> Plan:
    if isinstance(plan, Group):
        return Group(plan.word, tuple(map(_shortened, plan.children)))
    if not (isinstance(plan, Some) and _is_tied(plan) and isinstance(plan.body, Group)):
        return plan
    if plan.body.word != "and" or not _has_many_combinations(plan):
        return plan
    choices = [_alternatives(member) for member in plan.body.children]
    if prod(map(len, choices)) <= MOST_CASES:
        # (a OR b) AND c is (a AND c) OR (b AND c), where each relation is read once for the whole list.
        return group("or", (close(group("and", case)) for case in product(*choices)))
    # Only the rows that pass each rule on its own are left to be tried on every combination.
    return replace(plan, body=Group("and", (*_sieves(plan.body.children), plan.body)))


def shortcut(plan: Plan) -> Plan | None:
    """A plan that selects the same rows from fewer combinations, if there is one."""
    parts = [part.rule if isinstance(part, Total) else part for part in parts_of(plan)]
    rules = [part for part in parts if isinstance(part, Rule | Comparison)]
    if (
        sum(len(each.value) if isinstance(each, Rule) and each.lookup == "in" else 1 for each in rules)
        > MOST_VALUES
    ):
        return None
    shortened = _shortened(plan)
    added = _count_subqueries(shortened) - _count_subqueries(plan)
    return shortened if shortened != plan and added <= MOST_ADDED_SUBQUERIES else None
