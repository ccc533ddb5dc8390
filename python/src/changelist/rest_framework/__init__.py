"""The list protocol for Django REST Framework."""

from .backend import SpecFilterBackend
from .counts import RelatedCount
from .mixin import ChangeListMixin
from .pagination import ListPagination

__all__ = ["ChangeListMixin", "ListPagination", "RelatedCount", "SpecFilterBackend"]
