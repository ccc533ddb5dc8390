from unittest.mock import patch

from django.test import TestCase
from django.utils.decorators import method_decorator
from django.views.decorators.cache import cache_page
from rest_framework.filters import BaseFilterBackend
from rest_framework.generics import GenericAPIView
from rest_framework.pagination import CursorPagination
from rest_framework.permissions import IsAdminUser

from changelist import EstimatedCountPaginator

from .models import Book
from .urls import BookViewSet


class OnlyLent(BaseFilterBackend):
    def filter_queryset(self, request, queryset, view):
        return queryset.filter(lent=True)


class ViewSetTests(TestCase):
    @classmethod
    def setUpTestData(cls):
        for id in (1, 2, 3):
            Book.objects.create(id=id, lent=id != 2)

    def ids(self, reply):
        return [row["id"] for row in reply.json()["results"]]

    def test_other_filter_backends_apply_too(self):
        # DEFAULT_FILTER_BACKENDS is read into GenericAPIView.
        for owner in (GenericAPIView, BookViewSet):
            with self.subTest(owner), patch.object(owner, "filter_backends", [OnlyLent]):
                self.assertEqual(self.ids(self.client.get('/rest/?filter=["gt","id",1]')), [3])

    def test_the_post_form_and_the_schema_meet_the_permissions_of_the_list(self):
        def get_permissions(view):
            return [IsAdminUser()] if view.action == "list" else []

        with patch.object(BookViewSet, "get_permissions", get_permissions):
            self.assertEqual(self.client.post("/rest/query/").status_code, 403)
            self.assertEqual(self.client.get("/rest/schema/").status_code, 403)

    def test_a_cached_list_does_not_mix_up_posted_filters(self):
        with patch.object(BookViewSet, "list", method_decorator(cache_page(60))(BookViewSet.list)):
            for id in (1, 2):
                reply = self.client.post("/rest/query/", {"filter": ["exact", "id", id]}, "application/json")
                self.assertEqual(self.ids(reply), [id])

    def test_an_ordering_that_a_cursor_would_undo_is_refused(self):
        class Newest(CursorPagination):
            page_size, ordering = 2, "-id"

        with patch.object(BookViewSet, "pagination_class", Newest):
            self.assertEqual(self.ids(self.client.get("/rest/")), [3, 2])
            reply = self.client.get("/rest/?ordering=id")
        self.assertEqual((reply.status_code, reply.json()["param"]), (400, "ordering"))

    def test_the_last_page_is_the_true_one_whatever_the_estimate(self):
        for estimate in (2, 50):
            with self.subTest(estimate), patch.object(EstimatedCountPaginator, "_estimate", estimate):
                self.assertEqual(self.ids(self.client.get("/rest/?page=last&page_size=1")), [3])

    def test_the_browsable_api_draws_every_page(self):
        for path, status in [("", 200), ("1/", 200), ("query/", 200), ("schema/", 200), ("?filter=x", 400)]:
            with self.subTest(path):
                reply = self.client.get(f"/rest/{path}", headers={"Accept": "text/html"})
                self.assertContains(reply, "Django REST framework", status_code=status)
