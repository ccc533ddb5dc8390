from typing import Any

from rest_framework.pagination import PageNumberPagination
from rest_framework.request import Request
from rest_framework.response import Response

from ..pagination import EstimatedCountPaginator
from .openapi import FACTS


class ListPagination(PageNumberPagination):
    """`page` and `page_size`, with an estimated count for a huge table."""

    django_paginator_class = EstimatedCountPaginator
    page_size = 25
    page_size_query_param = "page_size"
    max_page_size = 200
    # The browsable API's page links would ask for pages that an estimate may not have.
    template = None

    def get_page_number(self, request: Request, paginator: Any) -> Any:
        is_last = request.GET.get(self.page_query_param) in self.last_page_strings
        if is_last and getattr(paginator, "estimated", False):
            return paginator.get_page(-1).number
        return super().get_page_number(request, paginator)

    def get_paginated_response(self, data: Any) -> Response:
        response = super().get_paginated_response(data)
        response.data["estimated"] = getattr(self.page and self.page.paginator, "estimated", False)
        return response

    def get_paginated_response_schema(self, schema: dict[str, Any]) -> dict[str, Any]:
        page = super().get_paginated_response_schema(schema)
        page["properties"] |= {"estimated": {"type": "boolean"}, **FACTS}
        return page
