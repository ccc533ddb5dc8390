"""The list protocol for Django REST Framework."""

from .backend import SpecFilterBackend
from .mixin import ChangeListMixin
from .pagination import ListPagination

__all__ = ["ChangeListMixin", "ListPagination", "SpecFilterBackend"]
