"""Applies a request's filter, search and ordering to a queryset."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.db.models import QuerySet
from django.http import HttpRequest, QueryDict
from django.utils import timezone

from .allow_list import AllowList
from .errors import SpecError, quote
from .filtering import M, apply_search, apply_spec
from .ordering import apply_ordering
from .params import read_list_request
from .zones import zone_of


def positive(text: str | None, default: int) -> int:
    return (int(text) or default) if text and text.isdecimal() and len(text) < 10 else default


@contextmanager
def about(param: str) -> Iterator[None]:
    try:
        yield
    except SpecError as error:
        error.param = param
        raise


def _is_as_shown(params: QueryDict) -> bool:
    asked = params.get("sort_as") or "stored"
    if asked not in ("shown", "stored"):
        raise SpecError(
            f'Rows cannot be sorted as {quote(asked)}. Use "shown" or "stored".',
            param="sort_as",
            code="cannot_sort",
        )
    return asked == "shown"


def apply_params(
    queryset: QuerySet[M], spec: object, params: QueryDict, allow_list: AllowList
) -> QuerySet[M]:
    with timezone.override(zone_of(params)):
        queryset = apply_spec(queryset, spec, allow_list)
        with about("search"):
            queryset = apply_search(queryset, " ".join(params.getlist("search")), allow_list)
        as_shown = _is_as_shown(params)
        with about("ordering"):
            return apply_ordering(
                queryset, ",".join(params.getlist("ordering")), allow_list, as_shown=as_shown
            )


def apply_list_params(
    queryset: QuerySet[M], request: HttpRequest, allow_list: AllowList, *, by_post: bool | None = None
) -> QuerySet[M]:
    """Applies `filter`, `search`, `ordering` and `sort_as`, in the request's `timezone`.

    A POST's filter is in its body, unless `by_post` is False.
    """
    return apply_params(queryset, *read_list_request(request, by_post), allow_list)
