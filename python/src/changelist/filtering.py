"""Applies a spec or a search to a queryset."""

import re
from collections.abc import Iterator
from contextlib import suppress
from typing import Any, TypeVar

from django.core.exceptions import EmptyResultSet, ImproperlyConfigured
from django.db import DatabaseError, OperationalError, connections, transaction
from django.db.models import Model, QuerySet

from .allow_list import AllowList
from .conditions import Budget, narrow
from .errors import SpecError, quote
from .plan import plan_spec
from .rules import TEXT_LOOKUPS, Rule
from .spec import check_spec

M = TypeVar("M", bound=Model)

_TERM = re.compile(
    r""""((?:[^"\\]|\\.)*)"(?!\S)|'((?:[^'\\]|\\.)*)'(?!\S)|[“„«]([^“„«”»]*)[”“»](?!\S)|‘([^‘’]*)’(?!\S)|\S+""",
    re.DOTALL,
)


def _check_pattern(rule: Rule, alias: str) -> None:
    """Only the database knows which patterns it can read, so it is asked before it has a query to fail."""
    connection = connections[alias]
    try:
        with transaction.atomic(alias), connection.cursor() as cursor:
            cursor.execute(
                "SELECT '' ~ %s" if connection.vendor == "postgresql" else "SELECT 'a' REGEXP %s",
                [rule.value],
            )
    except DatabaseError as error:
        raise SpecError(
            f"{quote(rule.value)} is not a valid regular expression.",
            rule.at,
            code="invalid_value",
            params={"value": quote(rule.value), "expected": "pattern"},
        ) from error


def _check_size_for_sqlite(queryset: QuerySet[Any], rules: list[Rule]) -> None:
    """SQLite's limits on depth, parameters and LIKE patterns are below the format's."""
    connection = connections[queryset.db]
    for rule in rules:
        pattern = connection.ops.prep_for_like_query(rule.value) if rule.lookup in TEXT_LOOKUPS else ""
        if len(f"%{pattern}%".encode()) > 50_000:
            raise SpecError("The text is too long for SQLite. Shorten it.", rule.at, code="too_long")
    try:
        with suppress(EmptyResultSet), connection.wrap_database_errors, connection.cursor() as cursor:
            sql, params = queryset.query.chain().get_compiler(queryset.db).as_sql()
            # It reads no rows, so it goes to the driver, and is not logged among the app's queries.
            cursor.cursor.execute(f"EXPLAIN QUERY PLAN {sql}", params)
    except OperationalError as error:
        if re.search("too (large|many|complex)|stack overflow|recursion limit", str(error), re.IGNORECASE):
            raise SpecError(f"The spec is too large for SQLite: {error}.", code="too_complex") from error
        raise


def apply_within(
    queryset: QuerySet[M], spec: object, allow_list: AllowList, param: str, budget: Budget
) -> QuerySet[M]:
    if not issubclass(queryset.model, allow_list.model):
        raise ImproperlyConfigured(
            f"The allow-list is for {allow_list.model.__name__}, not {queryset.model.__name__}."
        )
    clause, rules = check_spec(spec, allow_list)
    budget.charge_values(rules)
    for rule in {rule.value: rule for rule in rules if rule.lookup.endswith("regex")}.values():
        _check_pattern(rule, queryset.db)
    if clause is None:
        return queryset
    if combinator := queryset.query.combinator:
        raise SpecError(
            f"The list is made with {combinator}(), so it cannot be filtered or searched.",
            code="unsupported_filter",
        )
    queryset = narrow(queryset, plan_spec(clause), allow_list, param, budget)
    if connections[queryset.db].vendor == "sqlite":
        _check_size_for_sqlite(queryset, rules)
    return queryset


def apply_spec(queryset: QuerySet[M], spec: object, allow_list: AllowList) -> QuerySet[M]:
    """The rows that a spec selects, each once. Raises SpecError for anything outside the allow-list.

    The queryset raises one too, as it runs, if it passes the allow-list's `max_seconds`.
    """
    return apply_within(queryset, spec, allow_list, "filter", Budget())


def _terms(text: str) -> Iterator[str]:
    for found in _TERM.finditer(text.lstrip("\ufeff")):
        double, single, *curly = found.groups()
        if double is not None or single is not None:
            mark = found[0][0]
            yield re.sub(rf"\\([{mark}\\])", r"\1", found[0][1:-1])
        else:
            yield next((phrase.strip() for phrase in curly if phrase is not None), found[0])


def apply_search(queryset: QuerySet[M], text: str, allow_list: AllowList) -> QuerySet[M]:
    terms = [term for term in dict.fromkeys(_terms(text)) if term.strip()]
    if terms and not allow_list.search:
        raise SpecError("This list cannot be searched.", code="cannot_search")
    lookups = {"^": "istartswith", "=": "iexact"}
    fields = [(lookups.get(field[0], "icontains"), field.lstrip("^=")) for field in allow_list.search]
    try:
        check_spec(["or", [], *([lookup, path, "a"] for lookup, path in fields)], allow_list)
    except SpecError as error:
        raise ImproperlyConfigured(
            f"A search field must be an allowed one that reads text. {error}"
        ) from error
    groups = [["or", *([lookup, path, term] for lookup, path in fields)] for term in terms]
    return apply_within(queryset, ["and", [], *groups], allow_list, "search", Budget())
