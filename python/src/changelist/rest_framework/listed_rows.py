"""Finds the rows that a view's own `list()` would page, so that its checks and filters hold elsewhere."""

from typing import Any

from django.db.models import QuerySet
from django.http import HttpResponseBase

from ..errors import SpecError


class _Reached(BaseException):
    """Leaves `list()` before it reads a row. It is no Exception, so that the view does not catch it."""


def listed_rows(view: Any, param: str, /, *args: Any, **kwargs: Any) -> QuerySet[Any] | HttpResponseBase:
    """The queryset, or else the response with which `list()` turned the request away.

    `param` is what a refusal names.
    """

    def stop(rows: object, *_: Any, **__: Any) -> None:
        raise _Reached(rows)

    view.paginate_queryset = stop
    try:
        response: HttpResponseBase = view.list(view.request, *args, **kwargs)
    except _Reached as reached:
        if isinstance(rows := reached.args[0], QuerySet):
            return rows
    else:
        if response.status_code >= 300:
            return response
    finally:
        del view.paginate_queryset
    raise SpecError(
        f"{type(view).__name__}.list() passes no queryset to paginate_queryset(), so its rows are unknown.",
        param=param,
        code="bad_setup",
    )
