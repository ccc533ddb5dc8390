"""Decides which rules share a subquery. It knows nothing of SQL.

A to-one relation is a join, and needs no planning. A to-many relation is an EXISTS around only the rules
about one and the same related row, so no row comes twice and relations do not multiply each other:

    ["and", ["gt", "reviews__stars", 3], ["exact", "reviews__public", true], ["exact", "director__name", "x"]]
    Group("and", [Some(reviews, Group("and", [stars > 3, public])), director.name = "x"])
"""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from .expressions import Comparison, Measure
from .links import Path, key_fields, may_lead_nowhere
from .rules import Rule
from .sources import Item, column_of
from .spec import Aggregate, Branch, Clause


@dataclass(frozen=True)
class Group:
    """With no children, "and" is true and "or" is false."""

    word: str
    children: tuple["Plan", ...]


@dataclass(frozen=True)
class Some:
    """Whether some choice of related rows passes `body`. It is false where there is no row at `anchor`."""

    #: The row of the outer query that the subquery hangs on.
    anchor: Path
    #: The one to-many relation of the anchor that all of the body is about, if there is one.
    relation: Path | None
    body: "Plan"
    #: Whether the body can pass with no related row, for which a row of nulls then stands in.
    wants_nulls: bool
    negated: bool = False


@dataclass(frozen=True)
class Total:
    """A rule on a count or a total. Like a comparison, it is about one row, and tied to no other rule."""

    #: What leads to the row in question.
    links: Path
    #: The related rows, of which `body` picks those to measure.
    rows: Path
    body: "Plan"
    measure: Measure
    rule: Rule
    negated: bool = False


Plan = Rule | Comparison | Total | Group | Some


def negate(plan: Plan) -> Plan:
    """Negation goes down to the rules, where the database can still use an index or an anti-join."""
    if isinstance(plan, Group):
        return Group("and" if plan.word == "or" else "or", tuple(map(negate, plan.children)))
    return replace(plan, negated=not plan.negated)


def _merge_key(plan: Plan, word: str) -> object:
    """What the members of a group have in common where they can be asked as one."""
    if not isinstance(plan, Rule | Some) or plan.negated != (word == "and"):
        return None
    if isinstance(plan, Some):
        return plan.relation
    return (plan.links, plan.source, plan.part) if plan.lookup in ("exact", "in") else None


def _merged(members: list[Plan]) -> Plan:
    rules = [each for each in members if isinstance(each, Rule)]
    if rules:
        values = [value for rule in rules for value in (rule.value if rule.lookup == "in" else [rule.value])]
        return replace(rules[0], lookup="in", value=values)
    somes = [each for each in members if isinstance(each, Some)]
    body = group("or", (each.body for each in somes))
    return replace(somes[0], body=body, wants_nulls=any(each.wants_nulls for each in somes))


def group(word: str, members: Iterable[Plan]) -> Plan:
    """A flat group. Alternatives on one field become one list, and those on one relation one subquery."""
    alike: dict[object, list[Plan]] = {}
    for member in members:
        for child in member.children if isinstance(member, Group) and member.word == word else [member]:
            alike.setdefault(_merge_key(child, word) or object(), []).append(child)
    children = tuple(_merged(each) if each[1:] else each[0] for each in alike.values())
    return children[0] if len(children) == 1 else Group(word, children)


def parts_of(plan: Plan) -> Iterator[Plan]:
    yield plan
    if isinstance(plan, Group):
        for child in plan.children:
            yield from parts_of(child)
    elif isinstance(plan, Some | Total):
        yield from parts_of(plan.body)


def _paths(plan: Plan) -> Iterator[Path]:
    """The rows that a plan reads in its own query."""
    if isinstance(plan, Group):
        for child in plan.children:
            yield from _paths(child)
    else:
        yield plan.anchor if isinstance(plan, Some) else plan.links


def relations_on(path: Path) -> list[Path]:
    """The to-many relations along a path, outer ones first."""
    return [path[: index + 1] for index, link in enumerate(path) if link.many]


def relations_in(plan: Plan) -> set[Path]:
    return {relation for path in set(_paths(plan)) for relation in relations_on(path)}


def _passes_on_nulls(plan: Plan) -> bool:
    if isinstance(plan, Group):
        return (all if plan.word == "and" else any)(map(_passes_on_nulls, plan.children))
    return (isinstance(plan, Rule) and plan.lookup == "isnull" and plan.value) != plan.negated


def is_absent(path: Path) -> Rule:
    model = path[-1].model
    source = column_of(key_fields(model)[0]) if model else Item(path[-1].join_field.base_field)
    return Rule(path, source, None, "isnull", True, "", ())


def _asks_for_no_row(plan: Plan, relation: Path) -> bool:
    """Whether it is `isnull` on what every related row has, such as its key."""
    if not isinstance(plan, Rule) or plan.lookup != "isnull" or not plan.value:
        return False
    rest = plan.links[len(relation) :]
    return plan.is_never_null and not may_lead_nowhere(rest)


def _common_start(paths: set[Path]) -> Path:
    shortest = min(paths, key=len)
    while not all(path[: len(shortest)] == shortest for path in paths):
        shortest = shortest[:-1]
    return shortest


def _some_row(relation: Path, plan: Plan, bound: frozenset[Path]) -> Plan:
    """Asks whether some row of a relation passes the plan. With no related rows there is one of all nulls."""
    if _asks_for_no_row(plan, relation):
        return Some(relation[:-1], relation, Group("and", ()), wants_nulls=False, negated=True)
    body = close(plan, bound | {relation})
    common = _common_start({relation, *_paths(body)})
    anchor = relation[:-1] if common == relation else common
    if any(len(each) > len(anchor) for each in relations_in(body) & bound):
        # A subquery could not see a row that the body also reads, so the enclosing one does this join too.
        return body
    wants_nulls = _passes_on_nulls(body)
    some = Some(anchor, relation if common == relation else None, body, wants_nulls or common != relation)
    return group("or", [some, is_absent(anchor)]) if wants_nulls and may_lead_nowhere(anchor) else some


def _free(plan: Plan, bound: frozenset[Path]) -> list[Path]:
    """For each path, the first to-many relation on it that has no row in view."""
    firsts = (
        next((each for each in relations_on(path) if each not in bound), None)
        for path in dict.fromkeys(_paths(plan))
    )
    return list(dict.fromkeys(each for each in firsts if each))


@dataclass
class _Tied:
    """Members of an "and" that are linked by the relations that they use, and how many use each."""

    members: list[Plan]
    uses: Counter[Path]


def _tied_sets(members: Iterable[Plan], bound: frozenset[Path]) -> Iterator[Plan]:
    sets: list[_Tied] = []
    for member in members:
        free = _free(member, bound)
        if not free:
            yield member
            continue
        tied, *others = [each for each in sets if any(map(each.uses.get, free))] or [_Tied([], Counter())]
        for other in others:
            tied.members += other.members
            tied.uses += other.uses
        tied.members.append(member)
        tied.uses.update(free)
        sets = [each for each in sets if not any(map(each.uses.get, free))] + [tied]
    for tied in sets:
        if tied.members[1:]:
            yield _some_row(tied.uses.most_common(1)[0][0], Group("and", tuple(tied.members)), bound)
        else:
            yield close(tied.members[0], bound)


def close(plan: Plan, bound: frozenset[Path] = frozenset()) -> Plan:
    """Puts a subquery around the rules on each to-many relation that is not among those `bound` already."""
    if not isinstance(plan, Group):
        free = _free(plan, bound)
        return _some_row(free[0], plan, bound) if free else plan
    if plan.word == "and":
        return group("and", _tied_sets(plan.children, bound))
    return group("or", (close(child, bound) for child in plan.children))


def first_relation(rows: Path, start: Path) -> Path:
    """The first to-many relation on the way from `start` to `rows`."""
    return relations_on(rows)[len(relations_on(start))]


def _quantified(clause: Branch, start: Path) -> Plan:
    rows = start + clause.links
    relation = first_relation(rows, start)
    body = plan_spec(clause.children[0], rows) if clause.children else Group("and", ())
    body = negate(body) if clause.word == "all" else body
    if rows != relation:
        body = group("and", [negate(is_absent(rows)), body])
    return Some(relation[:-1], relation, body, wants_nulls=False, negated=clause.word != "any")


def _total(clause: Aggregate, start: Path) -> Plan:
    if clause.rule.value == []:
        # Django would write `in []` without the aggregate, and so give one answer for each related row.
        return Group("or", ())
    rows = start + clause.measure.links
    body = plan_spec(clause.where, rows) if clause.where else Group("and", ())
    return Total(start, rows, body, clause.measure, clause.rule)


def plan_spec(root: Clause, start: Path = ()) -> Plan:
    """The plan of a checked spec about the rows that `start` leads to."""
    bound = frozenset(relations_on(start))

    def visit(clause: Clause, tied: bool) -> Plan:
        if isinstance(clause, Comparison):
            return replace(clause, links=start)
        if isinstance(clause, Aggregate):
            return _total(clause, start)
        if isinstance(clause, Rule):
            rule = replace(clause, links=start + clause.links) if start else clause
            # Under a "not", each rule asks on its own.
            return rule if tied else close(rule, bound)
        if clause.word in ("and", "or"):
            return group(clause.word, (visit(child, tied) for child in clause.children))
        if clause.word == "not":
            return negate(visit(clause.children[0], tied=False))
        return _quantified(clause, start)

    return close(visit(root, tied=True), bound)
