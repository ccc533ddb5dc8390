from typing import Any

from django.core.exceptions import ImproperlyConfigured
from django.db.models import Model, QuerySet
from rest_framework import serializers
from rest_framework.fields import SkipField

from ..totals import related_count
from .backend import allow_list_of
from .camel_case import keep_key


class RelatedCount(serializers.IntegerField):
    """`reviews__count = RelatedCount()` sends the number of reviews that the view's scopes leave in view.

    The rows of a page are counted together, in one query. `path` is for a field with another name.
    """

    def __init__(self, path: str | None = None, **kwargs: Any) -> None:
        super().__init__(**{**kwargs, "read_only": True})
        self.path = path
        self._counts: dict[object, int] = {}

    def _page_of(self, row: Model) -> list[object]:
        """The keys of the rows that are being sent with this one."""
        page = self.root.instance if self.parent.parent is self.root else None
        # A queryset has its rows by now. Any other iterable may be used up by a second reading.
        rows = page if isinstance(page, list | tuple | QuerySet) else ()
        return [row.pk, *(each.pk for each in rows if isinstance(each, type(row)) and each is not row)]

    def _count_page(self, row: Model) -> None:
        name, view = str(self.field_name), self.context.get("view")
        if view is None:
            raise ImproperlyConfigured(
                f'"{name}" takes its scopes from a view, so pass context={{"view": view}}.'
            )
        allow_list = allow_list_of(view, view.request)
        if not isinstance(row, allow_list.model):
            raise ImproperlyConfigured(
                f'"{name}" counts for the list\'s own rows, and this is a {type(row).__name__}. '
                "Put it in the list's serializer, under its whole path."
            )
        keep_key(name, getattr(view.request, "accepted_renderer", None))
        count = related_count(allow_list, self.path or name.removesuffix("__count"))
        rows = allow_list.model._base_manager.using(row._state.db).filter(pk__in=self._page_of(row))
        self._counts.update(rows.order_by().values_list("pk", count))

    def get_attribute(self, instance: Any) -> int | None:
        if not isinstance(instance, Model) or instance.pk is None:
            raise SkipField
        if instance.pk not in self._counts:
            self._count_page(instance)
        return self._counts.get(instance.pk)
