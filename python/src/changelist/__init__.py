"""Receives changelist's JSON query specs in Django, behind an allow-list."""

from .allow_list import Allow, AllowList
from .bulk.actions import bulk_action
from .bulk.offer import Export
from .bulk.views import action_response, export_response
from .errors import SpecError
from .filtering import apply_spec
from .listing import apply_list_params
from .pagination import EstimatedCountPaginator
from .tallies.answers import tally
from .tallies.offer import Tallies
from .totals import related_count
from .views import (
    AutoCompleteView,
    description_response,
    error_response,
    list_response,
    names_response,
    schema_response,
    tally_response,
)

__all__ = [
    "Allow",
    "AllowList",
    "AutoCompleteView",
    "EstimatedCountPaginator",
    "Export",
    "SpecError",
    "Tallies",
    "action_response",
    "apply_list_params",
    "apply_spec",
    "bulk_action",
    "description_response",
    "error_response",
    "export_response",
    "list_response",
    "names_response",
    "related_count",
    "schema_response",
    "tally",
    "tally_response",
]
