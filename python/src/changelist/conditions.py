"""Writes a plan into a queryset's WHERE clause, and refuses one that would be too much work."""

from collections import Counter
from dataclasses import dataclass
from typing import Any, TypeVar

from django.db import connections
from django.db.models import Exists, Model, Q, QuerySet
from django.db.models.lookups import IsNull
from django.db.models.sql.where import AND, OR, NothingNode, WhereNode
from django.utils import timezone

from .allow_list import AllowList
from .comparisons import compare, compare_fields, operand
from .errors import SpecError
from .expressions import Comparison
from .fan_out import multiplies_rows, shortcut
from .grouping import is_grouped, shown
from .jit import WithoutJit
from .joins import IsTrue, Rows, negated
from .links import Path, may_lead_nowhere
from .locks import Unlocked, holds_own_row
from .nulls import or_null
from .paths import Target
from .plan import Group, Plan, Some, Total, is_absent, negate, parts_of
from .rules import TEXT_LOOKUPS, Rule, weight
from .sources import Column, Computed, Item, JsonKey, Source
from .spec import MAX_ALL_VALUES
from .time_limit import time_limit
from .totals import Measured, aggregate_call
from .wall_times import as_instant

M = TypeVar("M", bound=Model)

#: The cost of a rule that works its value out first, where a plain comparison is 1.
SLOW_RULE = 8
SUBQUERY = 20
#: `max_cost` is what a table of about this many rows answers well within a second.
SMALL_TABLE = 3_000
#: Up to this many subqueries and rules, PostgreSQL may turn the subqueries into joins. With more, planning
#: takes steeply longer, and it expects so few rows that it picks joins which compare every pair.
JOINED_SUBQUERIES, JOINED_RULES = 5, 30
#: Up to this cost, and with no subquery, compiling a query is quick enough to be PostgreSQL's own choice.
QUICK_TO_COMPILE = 32


def _too_costly(cost: str, allow_list: AllowList) -> SpecError:
    return SpecError(
        f"The spec would take too long: its cost is {cost}, and the limit is {allow_list.max_cost:,}. "
        'Take some rules out, or use "in" for many values of one field.',
        code="too_complex",
    )


def _too_many_subqueries(what: str, allow_list: AllowList) -> SpecError:
    return SpecError(
        f"The {what} needs more than {allow_list.max_subqueries} subqueries, about one for each "
        '"any", "all", "none", count, total or rule on a to-many relation. '
        'Use "in" for many values of one field.',
        code="too_complex",
    )


def _may_join(plan: Plan) -> bool:
    sizes = Counter(map(type, parts_of(plan)))
    return sizes[Some] + sizes[Total] <= JOINED_SUBQUERIES and sizes[Rule] + sizes[Comparison] <= JOINED_RULES


class Writer:
    def __init__(self, allow_list: AllowList, vendor: str, *, may_join: bool, is_limited: bool) -> None:
        self.allow_list, self.vendor = allow_list, vendor
        self.may_join, self.is_limited = may_join, is_limited
        self.zone = timezone.get_current_timezone()
        self.cost = self.subqueries = 0

    def count_subquery(self) -> None:
        self.cost += SUBQUERY
        self.subqueries += 1
        if self.is_limited and self.subqueries > self.allow_list.max_subqueries:
            raise _too_many_subqueries("spec", self.allow_list)

    def value(self, links: Path, source: Source, rows: Rows, is_slow: bool) -> Any:
        self.cost += SLOW_RULE if is_slow or isinstance(source, JsonKey | Computed) else 1
        if isinstance(source, Computed) and (source.has_subquery or not rows.is_inline(links, source)):
            self.count_subquery()
        return as_instant(or_null(rows.value(links, source), source.field), source)

    def operand(self, start: Path, target: Target, rows: Rows) -> Any:
        is_slow = bool(target.part) or target.type == "float"
        return operand(target, self.value(start + target.links, target.source, rows, is_slow), self.zone)

    def comparison(self, comparison: Comparison, rows: Rows) -> Any:
        left, right = (
            self.operand(comparison.links, each, rows) for each in (comparison.left, comparison.right)
        )
        # Thousands of these take seconds even to write, so a tiny table makes no exception for them.
        if self.is_limited and self.cost > self.allow_list.max_cost:
            raise _too_costly(f"at least {self.cost:,}", self.allow_list)
        test = compare_fields(comparison, left, right, self.vendor)
        return negated(IsTrue(test)) if comparison.negated else test

    def total(self, total: Total, rows: Rows) -> Any:
        self.count_subquery()
        measured = Measured(rows, total.links, total.rows, may_group=self.vendor == "postgresql")
        inner = measured.inner
        inner.query.where.add(self.write(total.body, inner), AND)
        rule, of = total.rule, total.measure.of
        result = aggregate_call(total, of and self.operand(total.rows, of, inner), self.vendor)
        is_null = rule.lookup == "isnull"
        test = IsNull(result, rule.value) if is_null else compare(rule, result, self.vendor, self.zone)
        found = measured.passes(test, total)
        return negated(found) if total.negated else found

    def rule(self, rule: Rule, rows: Rows) -> Any:
        source = rule.source
        value = self.value(rule.links, source, rows, rule.lookup in TEXT_LOOKUPS or bool(rule.part))
        if rule.lookup == "isnull":
            return IsNull(value, rule.value != rule.negated)
        test = compare(rule, value, self.vendor, self.zone)
        if not rule.negated:
            return test
        if rule.is_never_null and not may_lead_nowhere(rule.links[len(rows.start) :]):
            return negated(test)
        # A plain NOT would keep a null, and so lose the row. On a column, OR IS NULL can use an index.
        if not isinstance(source, Column):
            return negated(IsTrue(test))
        is_null: Any = IsNull(value, True)
        return WhereNode([negated(test), is_null], OR)

    def overlap(self, some: Some, rows: Rows) -> Any:
        """A test for one of some items, as the array's own operator, which an index can serve."""
        rule = some.body
        if not (isinstance(rule, Rule) and isinstance(rule.source, Item) and rule.links == some.relation):
            return None
        if (
            rule.negated
            or rule.part
            or rule.lookup not in ("exact", "in")
            or rule.type not in ("integer", "text")
        ):
            return None
        values, field = rule.value if rule.lookup == "in" else [rule.value], rule.links[-1].join_field
        # The operator compares every pair, and Django's cast would cut a long value down to one that matches.
        longest = field.base_field.max_length
        if len(values) > 100 or (longest and any(len(str(each)) > longest for each in values)):
            return None
        array = rows.value(some.anchor, Column(field, field))
        found = array.get_lookup("overlap")(array, values)
        self.cost += SLOW_RULE
        return negated(IsTrue(found)) if some.negated else found

    def some(self, some: Some, rows: Rows) -> Any:
        if (found := self.overlap(some, rows)) is not None:
            return found
        self.count_subquery()
        relation, body = some.relation, some.body
        if relation is None or some.wants_nulls:
            inner = rows.again(some.anchor)
        elif relation[-1].model:
            inner = rows.related(relation)
        else:
            inner, body = rows.again(some.anchor), Group("and", (negate(is_absent(relation)), body))
        inner.query.where.add(self.write(body, inner), AND)
        found = Exists(inner.query).resolve_expression(rows.query)
        found = found if self.may_join else IsTrue(found)
        return negated(found) if some.negated else found

    def write(self, plan: Plan, rows: Rows) -> Any:
        if isinstance(plan, Group) and plan.word == "or" and not plan.children:
            return NothingNode()
        if isinstance(plan, Group):
            return WhereNode([self.write(child, rows) for child in plan.children], plan.word.upper())
        if isinstance(plan, Comparison):
            return self.comparison(plan, rows)
        if isinstance(plan, Total):
            return self.total(plan, rows)
        return self.rule(plan, rows) if isinstance(plan, Rule) else self.some(plan, rows)


@dataclass
class Budget:
    """The work so far of one spec, or of all the asks of a request, which share the allow-list's limits."""

    cost: int = 0
    subqueries: int = 0
    values: int = 0

    def charge_values(self, rules: list[Rule]) -> None:
        self.values += sum(weight(rule.value, rule.type) for rule in rules if rule.lookup == "in")
        if self.values > MAX_ALL_VALUES:
            raise SpecError(
                f"The request's lists hold more than {MAX_ALL_VALUES:,} values in all. Take some out.",
                code="too_complex",
            )

    def charge(self, writer: Writer, queryset: QuerySet[Any]) -> None:
        allow_list = writer.allow_list
        self.cost += writer.cost
        self.subqueries += writer.subqueries
        if self.subqueries > allow_list.max_subqueries:
            raise _too_many_subqueries("request", allow_list)
        if self.cost <= allow_list.max_cost:
            return
        # With no subquery the work is known to follow the table's size, so a tiny table can take more.
        few = allow_list.max_cost * SMALL_TABLE // self.cost // 10
        table = queryset.model._base_manager.using(queryset.db)
        if self.subqueries or table.order_by()[few:].exists():
            is_shared = self.cost > writer.cost
            raise _too_costly(f"{self.cost:,}{' with the rest of the request' * is_shared}", allow_list)


def _check_groups(condition: Any, queryset: QuerySet[Any]) -> None:
    """Django would add the other columns of a condition on a total to GROUP BY, and so split the groups."""
    if condition.contains_aggregate and not set(condition.get_group_by_cols()) <= set(
        shown(queryset).values()
    ):
        raise SpecError(
            'Each row stands for a group, so a rule on a total can be joined to others only by "and".',
            code="unsupported_filter",
        )


def _run_once(plan: Plan, condition: Any) -> Any:
    """PostgreSQL copies the parts of an OR that read one table to below the joins, subqueries and all.

    Each then runs twice. IS TRUE prevents that, and no index could serve an OR with a subquery for a member.
    """
    members = plan.children if isinstance(plan, Group) and plan.word == "or" else ()
    # A rule on an array may be its own operator, and no subquery.
    has_subquery = any(
        isinstance(each, Total) or (isinstance(each, Some) and each.relation and each.relation[-1].model)
        for each in members
    )
    is_plain = has_subquery and not (condition.contains_aggregate or condition.contains_over_clause)
    return IsTrue(condition) if is_plain else condition


def _written(queryset: QuerySet[M], plan: Plan, writer: Writer) -> QuerySet[M]:
    narrowed = queryset.filter(Q())
    query: Any = narrowed.query
    rows = Rows(query, writer.allow_list, queryset)
    uses_before = Counter(query.alias_refcount)
    members = plan.children if isinstance(plan, Group) and plan.word == "and" else [plan]
    conditions = [_run_once(member, writer.write(member, rows)) for member in members]
    for condition in conditions if is_grouped(queryset) else ():
        _check_groups(condition, queryset)
    uses = Counter(query.alias_refcount) - uses_before
    if joined := {alias: count for alias, count in uses.items() if not holds_own_row(query, alias)}:
        conditions.insert(0, Unlocked(joined))
    query.where.add(WhereNode(conditions), AND)
    return narrowed


def narrow(
    queryset: QuerySet[M], plan: Plan, allow_list: AllowList, param: str, budget: Budget
) -> QuerySet[M]:
    """`param` is what a refusal names where it comes only once the queryset runs."""
    vendor = connections[queryset.db].vendor
    writer = Writer(allow_list, vendor, may_join=_may_join(plan), is_limited=True)
    narrowed = _written(queryset, plan, writer)
    budget.charge(writer, queryset)
    multiplies = writer.subqueries > 0 and multiplies_rows(plan)
    # The limits are on the spec as it was sent, so what a shortcut adds does not count.
    if multiplies and (quicker := shortcut(plan)):
        narrowed = _written(queryset, quicker, Writer(allow_list, vendor, may_join=False, is_limited=False))
    if writer.subqueries or writer.cost > QUICK_TO_COMPILE:
        # No count of rules tells how long a total takes, where PostgreSQL works it out row by row.
        may_be_slow = multiplies or any(isinstance(part, Total) for part in parts_of(plan))
        limit = time_limit(param, allow_list.max_seconds) if may_be_slow else None
        narrowed.query.where.add(WithoutJit(limit), AND)
    return narrowed
