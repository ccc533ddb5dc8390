from functools import cached_property
from typing import Any

from django.core.paginator import EmptyPage, Page, PageNotAnInteger, Paginator
from django.db.models import QuerySet

from .estimates import estimate_count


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
        estimate = estimate_count(rows) if isinstance(rows, QuerySet) else None
        return estimate if estimate is not None and estimate >= self.threshold else None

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
