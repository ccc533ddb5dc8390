"""Exports a viewset's rows as its own `list()` shows them."""

from copy import copy
from typing import Any

from django.db.models import QuerySet
from django.http import HttpResponseBase
from rest_framework.exceptions import NotFound
from rest_framework.pagination import CursorPagination
from rest_framework.response import Response

from ..bulk.export import NO_EXPORT, ExportRequest, stream_rows
from ..errors import SpecError
from .backend import allow_list_of
from .camel_case import json_renderer_like
from .listed_rows import listed_rows


def _shown(view: Any, rows: list[Any], /, *args: Any, **kwargs: Any) -> list[Any]:
    """`list()` is handed the rows as its page, since it may use another serializer or take values out."""
    paged = copy(view)
    paged.paginate_queryset = lambda queryset: rows
    paged.get_paginated_response = lambda data: Response({"results": data} if view.paginator else data)
    data = paged.list(view.request, *args, **kwargs).data
    shown = data.get("results") if isinstance(data, dict) else data
    if not isinstance(shown, list) or len(shown) != len(rows):
        raise RuntimeError(
            f"{type(view).__name__}.list() does not give one result for each row of its page, so it cannot "
            "be exported."
        )
    return shown


def export_rows(view: Any, /, *args: Any, **kwargs: Any) -> HttpResponseBase:
    request = view.request
    if (offer := allow_list_of(view, request).export) is None:
        raise NotFound(NO_EXPORT)
    if not offer.is_open_to(request):
        view.permission_denied(request)
    asked: ExportRequest | SpecError = view._bulk
    if isinstance(asked, SpecError):
        raise asked
    listed = listed_rows(view, "selection", *args, **kwargs)
    if not isinstance(listed, QuerySet):
        return listed
    if isinstance(view.paginator, CursorPagination):
        listed = listed.order_by(*view.paginator.get_ordering(request, listed, view), "pk")
    renderer = json_renderer_like(request.accepted_renderer)

    def encode(rows: list[Any]) -> bytes:
        return bytes(renderer.render(_shown(view, rows, *args, **kwargs)))

    return stream_rows(listed, asked.selection, view.selection_key, offer, encode)
