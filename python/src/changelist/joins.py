"""Reaches related rows from a query, with each relation joined once and its scope in the join.

Django's own `filter()` cannot be used for this. It may turn a join into an inner one, which loses the rows
that have a null key, and it has no way to limit the rows that a join reaches.
"""

import dataclasses
from dataclasses import dataclass, replace
from typing import Any

from django.core.exceptions import EmptyResultSet, FullResultSet
from django.db.models import (
    BooleanField,
    Exists,
    Expression,
    F,
    Func,
    Q,
    QuerySet,
    Subquery,
    Value,
)
from django.db.models.expressions import Case, Col, When
from django.db.models.lookups import IsNull
from django.db.models.sql import Query
from django.db.models.sql.constants import INNER, LOUTER
from django.db.models.sql.datastructures import Join
from django.db.models.sql.where import AND, WhereNode

from .allow_list import AllowList
from .correlation import tie, tie_as_joined
from .errors import SpecError
from .grouping import is_grouped
from .json_keys import read_key
from .links import Link, Path, PicklesModel, joins_many, key_fields, to_parent
from .nulls import or_null
from .sources import Column, Computed, Item, JsonKey, Source


class _MiddleQuery(PicklesModel, Query):
    """A query of a many-to-many's middle table."""


class _InScope(Func):
    """Whether the row at `alias` is among the `visible` ones, or its foreign key leads to one that is."""

    output_field = BooleanField()

    def __init__(self, visible: Any, alias: str, foreign_key: Any = None) -> None:
        self.visible = visible
        self.fields = [foreign_key.target_field] if foreign_key else key_fields(visible.model)
        super().__init__(*(Col(alias, field) for field in ([foreign_key] if foreign_key else self.fields)))

    def as_sql(self, compiler: Any, connection: Any, *args: Any, **kwargs: Any) -> Any:
        visible = self.visible.chain()
        tie(visible, self.fields, self.get_source_expressions())
        try:
            return compiler.compile(Exists(visible).resolve_expression(compiler.query))
        except EmptyResultSet:
            # In a join, Django would take this to mean that the whole list is empty.
            return compiler.compile(Value(False))


@dataclass(frozen=True)
class _ScopedField:
    """Stands in for a relation in a `Join`, and adds its scopes to the ON clause."""

    link: Link
    allow_list: AllowList
    #: Each is the visible rows, and the foreign key that leads to them unless they are the joined ones.
    scopes: list[tuple[Query, Any]] = dataclasses.field(compare=False)

    @property
    def join_field(self) -> Any:
        return self.link.join_field

    @property
    def related_model(self) -> Any:
        return self.link.model

    def get_joining_columns(self) -> Any:
        return self.join_field.get_joining_columns()

    def get_joining_fields(self) -> Any:
        return self.join_field.get_joining_fields()

    def get_extra_restriction(self, alias: str, related_alias: str) -> WhereNode:
        own = self.join_field.get_extra_restriction(alias, related_alias)
        checks: list[Any] = [_InScope(visible, alias, key) for visible, key in self.scopes]
        return WhereNode([own, *checks] if own else checks)


@dataclass
class _ItemsJoin:
    """Joins the items of an array, with as much of `Join` as a query asks for."""

    array: Any
    parent_alias: str
    table_alias: Any = None
    table_name = "items"
    join_type = LOUTER
    nullable = True
    filtered_relation = None

    def as_sql(self, compiler: Any, connection: Any) -> Any:
        array, params = compiler.compile(Col(self.parent_alias, self.array))
        alias = compiler.quote_name_unless_alias(self.table_alias)
        return f'LEFT JOIN LATERAL unnest({array}) {alias}("value") ON TRUE', params

    def relabeled_clone(self, change_map: dict[str, str]) -> "_ItemsJoin":
        parent, own = (change_map.get(alias, alias) for alias in (self.parent_alias, self.table_alias))
        return replace(self, parent_alias=parent, table_alias=own)


class IsTrue(Func):
    """False where a condition is null. Around an EXISTS, it keeps PostgreSQL from planning a join."""

    output_field = BooleanField()

    def as_sql(self, compiler: Any, connection: Any, *args: Any, **kwargs: Any) -> Any:
        try:
            sql, params = compiler.compile(self.get_source_expressions()[0])
        except (EmptyResultSet, FullResultSet) as known:
            # A bare constant cannot be sorted by.
            return ("(1 = 1)" if isinstance(known, FullResultSet) else "(1 = 0)"), ()
        return f"(({sql}) IS TRUE)", params


def negated(condition: Any) -> WhereNode:
    return WhereNode([condition], negated=True)


class Rows:
    """The rows that one query has in view, by the path that leads to each from the list's own."""

    def __init__(
        self, query: Any, allow_list: AllowList, listed: QuerySet[Any], start: Path | None = None
    ) -> None:
        """`listed` is the app's own queryset. `start` is None for a copy of it, and a path in a subquery."""
        self.query, self.allow_list, self.listed = query, allow_list, listed
        self.is_top, self.start = start is None, start or ()
        alias = query.get_initial_alias()
        for link in to_parent(query.model, allow_list.model) if self.is_top else ():
            alias = self._join(alias, link)
        self._aliases: dict[Path, str] = {self.start: alias}

    def _scopes(self, link: Link) -> list[tuple[Query, Any]]:
        own = [(self.allow_list.visible(link.model).query, None)] if self._is_scoped(link) else []
        return own + self._onward_scopes(link)

    def _onward_scopes(self, link: Link) -> list[tuple[Query, Any]]:
        """What keeps only those middle rows of a many-to-many that lead to a visible row."""
        onward = link.onward
        if onward and onward.nullable:
            # A generic relation's middle table, such as django-taggit's, also holds rows for other models.
            middle = Rows(Query(link.model), self.allow_list, self.listed, (link,))
            middle.query.where.add(IsNull(middle._key((link, onward))[0], False), AND)
            return [(middle.query, None)]
        if onward and self.allow_list.scopes_of(onward.model):
            return [(self.allow_list.visible(onward.model).query, onward.join_field)]
        return []

    def _is_scoped(self, link: Link) -> bool:
        return link.obeys_scope and bool(self.allow_list.scopes_of(link.model))

    def _join(self, parent: str, link: Link) -> str:
        if link.model is None:
            return str(self.query.join(_ItemsJoin(link.join_field, parent), reuse=set()))
        scopes = self._scopes(link)
        field: Any = _ScopedField(link, self.allow_list, scopes) if scopes else link.join_field
        join = Join(link.model._meta.db_table, parent, None, INNER, field, link.nullable or bool(scopes))
        alias: str = self.query.join(join, reuse=set() if link.many else None)
        # An inner join of the app's own stays one, so that it can be locked, unless its key may lead nowhere.
        if not getattr(link.join_field, "db_constraint", False):
            self.query.promote_joins([alias])
        return alias

    def _alias(self, path: Path) -> str:
        if path not in self._aliases:
            self._aliases[path] = self._join(self._alias(path[:-1]), path[-1])
        return self._aliases[path]

    def _column(self, path: Path, field: Any, output_field: Any = None) -> Any:
        while path != self.start and path[-1].holds(field) and not self._is_scoped(path[-1]):
            path, field, output_field = path[:-1], path[-1].join_field, output_field or field
        return field.get_col(self._alias(path), output_field)

    def _model_at(self, path: Path) -> Any:
        return path[-1].model if path else self.allow_list.model

    def _key(self, path: Path) -> list[Any]:
        return [self._column(path, field) for field in key_fields(self._model_at(path))]

    def again(self, anchor: Path) -> "Rows":
        """A subquery that starts at the row at `anchor`, so that it can join relations with no rows."""
        inner = Rows(Query(self._model_at(anchor)), self.allow_list, self.listed, anchor)
        tie(inner.query, key_fields(inner.query.model), self._key(anchor))
        return inner

    def all_related(self, relation: Path, *, each_once: bool = False) -> "Rows":
        """A query of the rows in scope that a to-many relation leads to, from any row."""
        link = relation[-1]
        query: Any = self.allow_list.visible(link.model).query
        # A scope such as Q(editors__active=True) brings a row once for each editor.
        if each_once and joins_many(query):
            visible, query = query, Query(link.model)
            query.where.add(_InScope(visible, query.get_initial_alias()), AND)
        query = query.chain(_MiddleQuery) if link.onward else query
        inner = Rows(query, self.allow_list, self.listed, relation)
        for visible, key in self._onward_scopes(link):
            inner.query.where.add(_InScope(visible, inner._alias(relation), key), AND)
        return inner

    def key_for(self, relation: Path) -> Any:
        """The column here that the rows of a reverse foreign key point to."""
        return self._column(relation[:-1], relation[-1].reverse_key.target_field)

    def related(self, relation: Path, *, each_once: bool = False) -> "Rows":
        """A subquery of the rows that a to-many relation leads to from a row here."""
        link, anchor = relation[-1], relation[:-1]
        inner = self.all_related(relation, each_once=each_once)
        if link.reverse_key:
            tie(inner.query, [link.reverse_key], [self.key_for(relation)])
        else:
            tie_as_joined(inner.query, link, self._model_at(anchor), self._alias(anchor))
        return inner

    def keep_only(self, *values: Any) -> None:
        """Makes these all that the query selects, in no order."""
        self.query.clear_select_clause()
        self.query.clear_ordering(force=True)
        self.query.set_select(list(values))

    def select(self, value: Any, inner: "Rows") -> Any:
        """A value of a subquery that has at most one row, as a value here."""
        inner.keep_only(value)
        return Subquery(inner.query, output_field=value.output_field).resolve_expression(self.query)

    def is_inline(self, path: Path, source: Computed) -> bool:
        """Whether a computed value can be written in this query, and so needs no subquery of its own."""
        if source.expression is None:
            return self.is_top and source.name in self.query.annotations
        return path == self.start and not source.is_apart

    def _apart(self, path: Path, source: Computed) -> Any:
        """A computed value as a subquery about the one row at `path`."""
        expression, name = source.expression, source.name
        is_listed = expression is None and name in self.listed.query.annotations
        rows = self.listed if is_listed else QuerySet(source.query.model, source.query)
        if expression is None and (rows.query.annotations[name].contains_over_clause or is_grouped(rows)):
            raise SpecError(
                f'"{name}" is worked out from several rows of the list, so it cannot be used here.',
                code="unsupported_filter",
            )
        rows, key = rows.order_by(), self._key(path)
        rows.query.distinct, rows.query.distinct_fields = False, ()
        tie(rows.query, key_fields(rows.model), key)
        if isinstance(expression, Q):
            found = Exists(rows.filter(expression))
            return Case(When(IsNull(key[0], False), found)) if path else found
        one = rows.annotate(_value=F(name) if expression is None else expression)
        one.query.annotations["_value"] = or_null(one.query.annotations["_value"], source.field)
        return or_null(Subquery(one.values("_value")[:1]), source.field)

    def _computed(self, path: Path, source: Computed) -> Any:
        expression = source.expression
        if not self.is_inline(path, source):
            return self._apart(path, source).resolve_expression(self.query)
        if expression is None:
            return self.query.annotations[source.name]
        return (IsTrue(expression) if isinstance(expression, Q) else expression).resolve_expression(
            self.query
        )

    def value(self, path: Path, source: Source) -> Any:
        """The expression for a field's value, with the joins that it needs added to the query."""
        match source:
            case Column(column, field):
                return self._column(path, column, None if field is column else field)
            case JsonKey(column, keys, field):
                return read_key(self._column(path, column), keys, field).resolve_expression(self.query)
            case Item(field):
                item = field.clone()
                item.set_attributes_from_name("value")
                return Col(self._alias(path), item)
            case Computed():
                return self._computed(path, source)


class FromRows(Expression):
    """A value for `order_by()` or `annotate()`. Its joins are added only to a query that uses it."""

    def __init__(self, field: Any, allow_list: AllowList, listed: Query) -> None:
        super().__init__(output_field=field)
        self.allow_list, self.listed = allow_list, listed

    def value_in(self, rows: Rows) -> Any:
        raise NotImplementedError

    def resolve_expression(self, query: Any = None, *args: Any, **kwargs: Any) -> Any:
        listed: QuerySet[Any] = QuerySet(self.listed.model, self.listed)
        rows = Rows(query, self.allow_list, listed)
        if not query.select_for_update:
            return self.value_in(rows)
        # Rows cannot be locked beside an outer join, so the joins go into a subquery.
        inner = rows.again(())
        return rows.select(self.value_in(inner), inner)


class ValueAt(FromRows):
    """A field's value."""

    def __init__(self, path: Path, source: Source, allow_list: AllowList, listed: Query) -> None:
        super().__init__(source.field, allow_list, listed)
        self.path, self.source = path, source

    def value_in(self, rows: Rows) -> Any:
        return rows.value(self.path, self.source)
