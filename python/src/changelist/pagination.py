from functools import cached_property
from typing import Any

from django.core.paginator import EmptyPage, Page, PageNotAnInteger, Paginator
from django.db import connections
from django.db.models import QuerySet

# As the planner does it: the density at the last ANALYZE, times the pages that the table has now.
_ESTIMATE = """
    SELECT CASE WHEN relpages > 0 AND reltuples > 0
        THEN reltuples / relpages * (pg_relation_size(oid) / current_setting('block_size')::int)
        ELSE reltuples END
    FROM pg_class WHERE oid = to_regclass(%s)
"""


class _OpenEndedPage(Page):  # type: ignore[type-arg]
    has_more = False

    def has_next(self) -> bool:
        return self.has_more

    def end_index(self) -> int:
        return self.start_index() + len(self) - 1


class EstimatedCountPaginator(Paginator):  # type: ignore[type-arg]
    """Takes PostgreSQL's row estimate for a large, unfiltered table, where counting would read all of it."""

    #: A table thought to be smaller than this is counted.
    threshold = 100_000

    @cached_property
    def _estimate(self) -> int | None:
        rows: Any = self.object_list
        if not isinstance(rows, QuerySet) or connections[rows.db].vendor != "postgresql":
            return None
        query = rows.query
        # An annotation across a to-many relation may add rows, as a filter takes them away.
        has_joins = sum(count > 0 for count in query.alias_refcount.values()) > 1
        if (
            query.where
            or query.distinct
            or query.combinator
            or query.is_sliced
            or query.group_by
            or has_joins
        ):
            return None
        connection = connections[rows.db]
        with connection.cursor() as cursor:
            cursor.execute(_ESTIMATE, [connection.ops.quote_name(rows.model._meta.db_table)])
            (estimate,) = cursor.fetchone() or (0,)
        return round(estimate) if estimate >= self.threshold else None

    @property
    def estimated(self) -> bool:
        return self._estimate is not None

    @cached_property
    def count(self) -> int:
        return self._estimate or super().count

    def validate_number(self, number: Any) -> int:
        try:
            return super().validate_number(number)
        except EmptyPage:
            # The estimate may be low, so only the rows can say that a page is past the end.
            if self.estimated and 0 < int(number) * self.per_page < 2**62:
                return int(number)
            raise

    def page(self, number: Any) -> "Page[Any]":
        if not self.estimated:
            return super().page(number)
        number = self.validate_number(number)
        start = (number - 1) * self.per_page
        rows = list(self.object_list[start : start + self.per_page + 1])
        if not rows and number > 1:
            raise EmptyPage("That page contains no results")
        page = _OpenEndedPage(rows[: self.per_page], number, self)
        page.has_more = len(rows) > self.per_page
        return page

    def get_page(self, number: Any) -> "Page[Any]":
        try:
            return self.page(number)
        except PageNotAnInteger:
            return self.page(1)
        except EmptyPage:
            # Finding the true last page takes a true count.
            return Paginator(self.object_list, self.per_page, self.orphans).get_page(-1)
