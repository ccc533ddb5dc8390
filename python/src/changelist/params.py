"""Reads a list request's parameters from its URL, its JSON body or its form."""

from contextlib import suppress

from django.conf import settings
from django.core.exceptions import RequestDataTooBig, TooManyFieldsSent
from django.http import HttpRequest, QueryDict, RawPostDataException
from django.http.multipartparser import MultiPartParserError

from .errors import SpecError
from .spec import read_json

LIST_PARAMS = ("filter", "search", "ordering", "sort_as", "timezone", "page", "page_size")
NAMES_PARAMS = ("path", "term", "id", "page")


def without(params: QueryDict, *names: str) -> QueryDict:
    rest = params.copy()
    for name in names:
        rest.pop(name, None)
    return rest


def _is_form(request: HttpRequest) -> bool:
    kind = request.META.get("CONTENT_TYPE", "").partition(";")[0].strip().lower()
    if kind not in ("application/x-www-form-urlencoded", "multipart/form-data"):
        return False
    # The CSRF check may have read the form, and the body with it.
    with suppress(RawPostDataException):
        # curl and jQuery call any body a form unless they are told otherwise.
        return not request.body.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"{")
    return True


def _json_body(request: HttpRequest) -> object:
    try:
        return read_json(request.body.decode(errors="replace"))
    except RawPostDataException:
        # Before 3.17, REST Framework uses up the body when it parses it.
        if hasattr(request, "data"):
            return request.data
        raise


def _too_long() -> SpecError:
    return SpecError(
        f"The filter is larger than the {settings.DATA_UPLOAD_MAX_MEMORY_SIZE:,} bytes that this "
        "server takes (DATA_UPLOAD_MAX_MEMORY_SIZE). Shorten it.",
        code="too_long",
    )


def read_json_body(request: HttpRequest) -> object:
    """None for a form."""
    try:
        return None if _is_form(request) else _json_body(request)
    except RequestDataTooBig as error:
        raise _too_long() from error


def _one_filter(params: QueryDict) -> object:
    texts = params.getlist("filter")
    if len(texts) > 1:
        raise SpecError(
            'The parameter "filter" is repeated. Join its specs with "and".',
            code="repeated_parameter",
            params={"name": "filter"},
        )
    return read_json(texts[0]) if any(texts) else None


def _read_posted(request: HttpRequest) -> tuple[object, QueryDict]:
    if not _is_form(request):
        body = _json_body(request)
        if "filter" in request.GET or not isinstance(body, dict) or "filter" not in body:
            raise SpecError('Send the filter once, as the body {"filter": spec}.', code="unreadable_filter")
        return body["filter"], request.GET
    if "filter" in request.GET or "filter" not in request.POST:
        raise SpecError('Send the filter once, as the form\'s field "filter".', code="unreadable_filter")
    params = request.GET.copy()
    for name in LIST_PARAMS:
        if name != "filter" and name in request.POST:
            params.setlist(name, params.getlist(name) + request.POST.getlist(name))
    return _one_filter(request.POST), params


def read_list_request(request: HttpRequest, by_post: bool | None = None) -> tuple[object, QueryDict]:
    """The spec, and the other parameters. A form's fields count as parameters."""
    if not (request.method == "POST" if by_post is None else by_post):
        return _one_filter(request.GET), request.GET
    try:
        return _read_posted(request)
    except RequestDataTooBig as error:
        raise _too_long() from error
    except (TooManyFieldsSent, MultiPartParserError) as error:
        raise SpecError(f"The form cannot be read: {error}", code="unreadable_filter") from error
