"""Keeps `select_for_update()` from locking the tables that were joined only for a spec.

PostgreSQL locks every table of a query, and refuses to where one is on the outer side of a join. The lock may
be asked for long after the spec was applied, so this is decided as the query is compiled.
"""

import re
from collections import Counter
from collections.abc import Mapping
from typing import Any

from django.core.exceptions import FullResultSet
from django.db.models import BooleanField, Expression, OneToOneField


def holds_own_row(query: Any, alias: str) -> bool:
    """Whether a table is the model's own, or that of a parent which holds the rest of the same row."""
    table = query.alias_map[alias]
    if table.parent_alias is None:
        return True
    field = getattr(table, "join_field", None)
    is_parent = isinstance(field, OneToOneField) and field.remote_field.parent_link
    return is_parent and holds_own_row(query, table.parent_alias)


class _LockedTables:
    """Stands in for the compiler's method that lists the tables of `FOR UPDATE OF`."""

    def __init__(self, compiler: Any) -> None:
        self.compiler = compiler
        self.marks: dict[int, Unlocked] = {}

    def __call__(self) -> list[str]:
        # Django names no table for `of=` where none of its columns is selected, as in `exists()`.
        if named := type(self.compiler).get_select_for_update_of_arguments(self.compiler):
            return list(named)
        query = self.compiler.query
        by_specs = sum((Counter(mark.uses) for mark in self.marks.values()), Counter[str]())
        aliases = Counter(query.alias_refcount) - by_specs
        # A table is named without its schema there.
        return [re.sub(r'^".*"\.', "", self.compiler.quote_name_unless_alias(alias)) for alias in aliases]


class Unlocked(Expression):
    """A condition that is always true. `uses` is how often a spec refers to each table that it joins."""

    output_field = BooleanField()

    def __init__(self, uses: Mapping[str, int]) -> None:
        super().__init__()
        self.uses = dict(uses)

    def relabeled_clone(self, change_map: Any) -> "Unlocked":
        return Unlocked({change_map.get(alias, alias): count for alias, count in self.uses.items()})

    def as_sql(self, compiler: Any, connection: Any) -> Any:
        if compiler.query.select_for_update and connection.features.has_select_for_update_of:
            tables = vars(compiler).setdefault("get_select_for_update_of_arguments", _LockedTables(compiler))
            tables.marks[id(self)] = self
        raise FullResultSet

    def get_group_by_cols(self) -> list[Any]:
        return []
