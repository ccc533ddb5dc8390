"""Streams a list's rows as JSON lines: an array of rows on each, and a last one that says it is whole."""

import json
from collections.abc import AsyncIterator, Callable, Generator
from contextlib import closing
from dataclasses import dataclass
from itertools import islice
from typing import Any

from asgiref.sync import sync_to_async
from django.db.models import QuerySet
from django.http import HttpRequest, StreamingHttpResponse
from django.utils import timezone, translation
from django.utils.cache import add_never_cache_headers

from ..errors import SpecError
from .offer import Export
from .selection import Chosen, Selection, invalid, read_body, read_selection

NO_EXPORT = "This list has no export."

Lines = Generator[bytes, None, None]
#: Writes some rows as a JSON array, with no line break.
Encode = Callable[[list[Any]], bytes]


@dataclass(frozen=True)
class ExportRequest:
    spec: object
    #: None where it asks for whatever matches now.
    selection: Selection | None


def read_export_request(request: HttpRequest) -> ExportRequest:
    match read_body(request):
        case {"filter": spec, **more} if not more:
            return ExportRequest(spec, None)
        case {"selection": sent, **more} if not more:
            selection = read_selection(sent)
            return ExportRequest(selection.spec, selection)
    raise invalid('Send the body {"selection": selection} or {"filter": spec}.')


class LinesResponse(StreamingHttpResponse):
    """Streams under both WSGI and ASGI. Django reads the other's kind of iterator into a list first."""

    def __init__(self, lines: Lines) -> None:
        super().__init__(lines, content_type="application/x-ndjson")
        self._lines = lines
        add_never_cache_headers(self)

    async def __aiter__(self) -> AsyncIterator[bytes]:
        if self.is_async:
            # A middleware has wrapped the lines in an iterator of its own.
            async for part in super().__aiter__():
                yield part
            return
        parts = iter(self)
        # Each step runs in the request's one thread, which holds the cursor.
        step = sync_to_async(lambda: next(parts, None))
        try:
            while (line := await step()) is not None:
                yield line
        finally:
            await sync_to_async(self._lines.close)()


def _has_window(rows: QuerySet[Any]) -> bool:
    query: Any = rows.query
    windows = (each.contains_over_clause for each in query.annotations.values())
    return bool(query.where.contains_over_clause or any(windows))


def _narrowed(listed: QuerySet[Any], chosen: Chosen) -> QuerySet[Any]:
    # With `distinct("field")`, leaving a row out would bring in the next of its group.
    if listed.query.distinct_fields:
        return listed.filter(pk__in=chosen.rows.values("pk"))
    return listed.filter(chosen.condition)


def _lines(
    rows: QuerySet[Any], keep: Callable[[Any], bool] | None, sizes: range, offer: Export, encode: Encode
) -> Lines:
    """`sizes` are the numbers of rows that may come. A failure is raised, so the last line is never sent."""
    # The lines are read once the view and its middleware have returned.
    zone, language = timezone.get_current_timezone(), translation.get_language()

    def lines() -> Lines:
        count = 0
        cursor: Any = rows.iterator(offer.chunk_size)
        with closing(cursor):
            kept = filter(keep, cursor) if keep else cursor
            while count < sizes.stop:
                with timezone.override(zone), translation.override(language):
                    if not (chunk := list(islice(kept, offer.chunk_size))):
                        break
                    line = encode(chunk)
                count += len(chunk)
                yield line + b"\n"
        if count not in sizes:
            raise RuntimeError("The rows changed after they were counted, so the export is not complete.")
        yield json.dumps({"complete": True, "count": count}).encode() + b"\n"

    return lines()


def stream_rows(
    listed: QuerySet[Any], selection: Selection | None, key: str, offer: Export, encode: Encode
) -> LinesResponse:
    """Whatever can be refused is refused here, before the first byte."""
    # A router may choose by the request, which is over when the rows are read.
    rows, keep = listed.using(listed.db), None
    if selection is None:
        count, sizes = rows.count(), range(offer.max_rows + 1)
    else:
        chosen = Chosen(rows, selection, key)
        chosen.require_count(chosen.rows.count())
        if _has_window(rows):
            # A narrower query would number or total its rows anew.
            keep, count = chosen.holds, chosen.expected
        else:
            rows = _narrowed(rows, chosen)
            count = rows.count()
        sizes = range(count, count + 1)
    if count > offer.max_rows:
        raise SpecError(
            f"An export holds at most {offer.max_rows:,} rows, and this one has {count:,}.",
            param="selection",
            code="export_too_large",
            params={"limit": offer.max_rows},
        )
    return LinesResponse(_lines(rows, keep, sizes, offer, encode))
