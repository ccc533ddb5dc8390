"""Applies a request's filter, search and ordering to a queryset."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.db.models import QuerySet
from django.http import HttpRequest

from .allow_list import AllowList
from .errors import SpecError
from .filtering import M, apply_search, apply_spec
from .ordering import apply_ordering
from .spec import read_json


def positive(text: str | None, default: int) -> int:
    return (int(text) or default) if text and text.isdecimal() and len(text) < 10 else default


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
