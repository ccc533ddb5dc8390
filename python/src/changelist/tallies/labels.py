"""Finds the keys that an earlier key settles, as "director" does "director__name".

Such a label is looked up for each group that is sent, so that the rows need no join for it.
"""

from dataclasses import dataclass
from typing import Any

from django.db.models.expressions import RawSQL
from django.db.models.lookups import Exact
from django.db.models.sql import Query
from django.db.models.sql.where import AND

from ..sources import Column
from .check import Key
from .keys import is_as_stored


@dataclass(frozen=True)
class Label:
    #: Which of the ask's keys is the related row's own.
    owner: int
    own_key: Any
    column: Column

    def query(self, key_sql: str) -> Any:
        """The label of the row whose key is `key_sql`."""
        query: Any = Query(self.own_key.model)
        alias = query.get_initial_alias()
        query.clear_ordering(force=True)
        query.set_select([self.column.column.get_col(alias, self.column.field)])
        query.where.add(Exact(self.own_key.get_col(alias), RawSQL(key_sql, ())), AND)
        return query


def _related_column(key: Key) -> Column | None:
    source, is_coarse = key.target.source, key.is_banded or key.prefix or key.target.parts
    return source if isinstance(source, Column) and key.target.links and not is_coarse else None


def labels_in(by: list[Key], connection: Any) -> dict[int, Label]:
    """By their place among the keys."""
    owners: dict[object, tuple[int, Any]] = {}
    labels = {}
    for index, key in enumerate(by):
        if source := _related_column(key):
            field = source.column
            row = (key.target.links, field.model)
            if row in owners:
                labels[index] = Label(*owners[row], source)
            elif field.unique and not field.null and is_as_stored(key.target, connection):
                owners[row] = (index, field)
    return labels
