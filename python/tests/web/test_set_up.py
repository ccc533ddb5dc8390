"""The mixin beside what a project already has."""

from unittest.mock import patch

from django.core.exceptions import ImproperlyConfigured
from rest_framework.filters import OrderingFilter, SearchFilter
from rest_framework.generics import GenericAPIView
from rest_framework.pagination import CursorPagination, LimitOffsetPagination

from changelist import AllowList, apply_spec
from changelist.rest_framework import ChangeListMixin, ListPagination, SpecFilterBackend

from .models import Film
from .site import FIELDS, BareViewSet, SiteTestCase, films


class OrderTests(SiteTestCase):
    def test_the_mixin_after_the_viewset_is_an_error(self):
        with self.assertRaisesRegex(ImproperlyConfigured, r"List it first: class Late\(ChangeListMixin"):
            type("Late", (BareViewSet, ChangeListMixin), {})

    def test_a_spec_error_from_the_views_own_code_is_json(self):
        self.serve(get_queryset=lambda view: apply_spec(Film.objects.all(), ["gt", "x", 1], films))
        self.assertRefused(self.client.get("/films/"), "filter", "Unknown field")


class PaginationTests(SiteTestCase):
    def test_replacing_the_projects_pagination_is_announced_once(self):
        for owner in (GenericAPIView, BareViewSet):
            with self.subTest(owner), patch.object(owner, "pagination_class", LimitOffsetPagination):
                with self.assertLogs("changelist") as logs:
                    self.serve()
                (message,) = logs.output
                self.assertIn("in place of rest_framework.pagination.LimitOffsetPagination", message)
                self.assertEqual(self.ids(self.client.get("/films/?page_size=1&page=2")), [2])

    def test_a_choice_is_honoured_in_silence(self):
        with self.assertNoLogs("changelist"):
            self.serve()
            with patch.object(GenericAPIView, "pagination_class", LimitOffsetPagination):
                self.serve(pagination_class=ListPagination)
                self.serve(pagination_class=LimitOffsetPagination)
        reply = self.client.get("/films/?limit=1&offset=2")
        self.assertEqual((self.ids(reply), reply.json()["timezone"]), ([3], "UTC"))

    def test_an_ordering_that_a_cursor_would_drop_is_refused(self):
        pages = type("Pages", (CursorPagination,), {"page_size": 5, "ordering": "id"})
        self.serve(pagination_class=pages, filter_backends=[OrderingFilter], ordering_fields=["title"])
        self.assertEqual(self.ids(self.client.get("/films/?ordering=-title")), [3, 2, 1])
        self.assertRefused(self.client.get("/films/?ordering=shown_at"), "ordering", "shown_at")


class SearchTests(SiteTestCase):
    def search(self, text):
        reply = self.client.get("/films/", {"search": text})
        self.assertEqual(self.client.get("/films/schema/list/").json()["search"], reply.json()["search"])
        return self.ids(reply), reply.json()["search"]

    def test_search_fields_serve_a_list_with_no_search_of_its_own(self):
        for fields, told in [
            (["=tag_line"], ["=tag_line"]),
            (["$tag_line"], True),
            (["tag_line", "is_public"], True),
        ]:
            with self.subTest(fields), self.assertNoLogs("changelist"):
                self.serve(
                    allow_list=AllowList(Film, FIELDS), filter_backends=[SearchFilter], search_fields=fields
                )
                self.assertEqual(self.search("line2"), ([2], told))

    def test_with_both_only_search_fields_apply_and_that_is_announced(self):
        for backends in ([SearchFilter], [SpecFilterBackend, SearchFilter]):
            with self.assertLogs("changelist") as logs:
                self.serve(filter_backends=backends, search_fields=["tag_line"])
            self.assertIn("Only search_fields is searched", logs.output[0])
            self.assertEqual(self.search("line2"), ([2], ["tag_line"]))

    def test_an_allow_list_made_for_the_request_is_announced_then(self):
        self.serve(
            filter_backends=[SearchFilter],
            search_fields=["tag_line"],
            allow_list=None,
            get_allow_list=lambda view: films,
        )
        with self.assertLogs("changelist"):
            self.assertEqual(self.search("line2")[0], [2])

    def test_a_search_filter_that_is_not_set_up_changes_nothing(self):
        self.serve(filter_backends=[SearchFilter])
        self.assertEqual(self.search("cube"), ([3], films.search))
        self.serve(search_fields=["tag_line"])
        self.assertEqual(self.search("cube"), ([3], films.search))
