"""Applies a spec, a search and an ordering to a queryset."""

import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any, TypeVar

from django.core.exceptions import EmptyResultSet, ImproperlyConfigured
from django.db import DatabaseError, OperationalError, connections, transaction
from django.db.models import F, Model, QuerySet, Subquery
from django.db.models.functions import Coalesce
from django.http import HttpRequest

from .allow_list import AllowList, is_to_many
from .conditions import link, to_condition
from .errors import SpecError, quote
from .spec import TEXT_LOOKUPS, Rule, check_spec, hops_of, read_json, resolve, to_value

M = TypeVar("M", bound=Model)

MAX_ORDERING = 10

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
        raise SpecError(f"{quote(rule.value)} is not a valid regular expression.", rule.at) from error


def _check_size_for_sqlite(queryset: QuerySet[Any], rules: list[Rule]) -> None:
    """SQLite's limits on depth, parameters and LIKE patterns are below the format's."""
    connection = connections[queryset.db]
    for rule in rules:
        pattern = connection.ops.prep_for_like_query(rule.value) if rule.lookup in TEXT_LOOKUPS else ""
        if len(f"%{pattern}%".encode()) > 50_000:
            raise SpecError("The text is too long for SQLite. Shorten it.", rule.at)
    try:
        with suppress(EmptyResultSet), connection.cursor() as cursor:
            sql, params = queryset.query.chain().get_compiler(queryset.db).as_sql()
            cursor.execute(f"EXPLAIN QUERY PLAN {sql}", params)
    except OperationalError as error:
        if re.search("too (large|many|complex)|stack overflow|recursion limit", str(error), re.IGNORECASE):
            raise SpecError(f"The spec is too large for SQLite: {error}.") from error
        raise


def apply_spec(queryset: QuerySet[M], spec: object, allow_list: AllowList) -> QuerySet[M]:
    """The rows that a spec selects, each once. Raises SpecError for anything outside the allow-list."""
    if not issubclass(queryset.model, allow_list.model):
        raise ImproperlyConfigured(
            f"The allow-list is for {allow_list.model.__name__}, not {queryset.model.__name__}."
        )
    clause, rules = check_spec(spec, allow_list)
    for rule in {rule.value: rule for rule in rules if rule.lookup.endswith("regex")}.values():
        _check_pattern(rule, queryset.db)
    vendor = connections[queryset.db].vendor
    condition = to_condition(clause, allow_list, vendor) if clause else True
    if isinstance(condition, bool):
        return queryset if condition else queryset.none()
    queryset = queryset.filter(condition)
    if vendor == "sqlite":
        _check_size_for_sqlite(queryset, rules)
    return queryset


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
        raise SpecError("This list cannot be searched.")
    lookups = {"^": "istartswith", "=": "iexact"}
    fields = [(lookups.get(field[0], "icontains"), field.lstrip("^=")) for field in allow_list.search]
    try:
        check_spec(["or", [], *([lookup, path, "a"] for lookup, path in fields)], allow_list)
    except SpecError as error:
        raise ImproperlyConfigured(
            f"A search field must be an allowed one that reads text. {error}"
        ) from error
    groups = [["or", *([lookup, path, term] for lookup, path in fields)] for term in terms]
    return apply_spec(queryset, ["and", [], *groups], allow_list)


def _sort_value(hops: tuple[Any, ...], allow_list: AllowList) -> Any:
    if not any(allow_list.scopes_of(hop.related_model) for hop in hops[:-1]):
        return F("__".join(hop.name for hop in hops))
    # A join would let the order give away the values of rows that are out of scope.
    rows = allow_list.visible(hops[0].related_model).filter(link(hops[0]))
    value = Subquery(rows.order_by().values(changelist_value=_sort_value(hops[1:], allow_list))[:1])
    # Django takes a bare subquery that can have no rows to mean that the whole list has none.
    return Coalesce(value, None)


def apply_ordering(queryset: QuerySet[M], text: str, allow_list: AllowList) -> QuerySet[M]:
    paths = [path.strip() for path in text.split(",") if path.strip()]
    if len(paths) > MAX_ORDERING:
        raise SpecError(f"The ordering has more than {MAX_ORDERING} fields. Take some out.")
    terms = []
    for index, path in enumerate(paths):
        nodes, rest = resolve(allow_list.root, path.removeprefix("-"), (index,))
        nodes = to_value(nodes)
        lookups = nodes[-1].allow.lookups
        if (
            rest
            or any(map(is_to_many, hops_of(nodes)))
            or (lookups is not None and set(lookups) <= {"isnull"})
        ):
            raise SpecError(f"Rows cannot be sorted by {quote(path)}.", (index,))
        value = _sort_value(hops_of(nodes), allow_list)
        terms.append(value.desc(nulls_first=True) if path.startswith("-") else value.asc(nulls_last=True))
    query = queryset.query
    own = query.order_by or (query.default_ordering and queryset.model._meta.ordering) or ()
    # Without a unique last term, a row can be on two pages or on none.
    return queryset.order_by(*terms, *own, "pk")


@contextmanager
def about(param: str) -> Iterator[None]:
    try:
        yield
    except SpecError as error:
        error.param = param
        raise


def _read_filter(request: HttpRequest, by_post: bool) -> object:
    texts = request.GET.getlist("filter")
    if by_post:
        # A form's body may already have been read, by the CSRF check, and cannot be read again.
        if request.content_type == "multipart/form-data":
            raise SpecError('Send the filter as the JSON body {"filter": spec}, and not as a form.')
        body = read_json(request.body.decode(errors="replace"))
        if texts or not isinstance(body, dict) or "filter" not in body:
            raise SpecError('Send the filter once, as the body {"filter": spec}.')
        return body["filter"]
    if len(texts) > 1:
        raise SpecError('The parameter "filter" is repeated. Join its specs with "and".')
    return read_json(texts[0]) if any(texts) else None


def apply_list_params(
    queryset: QuerySet[M], request: HttpRequest, allow_list: AllowList, *, by_post: bool | None = None
) -> QuerySet[M]:
    """Applies `filter`, `search` and `ordering`. A POST's filter is its body, unless `by_post` is False."""
    spec = _read_filter(request, request.method == "POST" if by_post is None else by_post)
    queryset = apply_spec(queryset, spec, allow_list)
    with about("search"):
        queryset = apply_search(queryset, " ".join(request.GET.getlist("search")), allow_list)
    with about("ordering"):
        return apply_ordering(queryset, ",".join(request.GET.getlist("ordering")), allow_list)
