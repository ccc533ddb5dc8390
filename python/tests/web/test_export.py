import json
import warnings

from asgiref.testing import ApplicationCommunicator
from django.core.handlers.asgi import ASGIHandler
from django.db.models import F, Window
from django.db.models.functions import RowNumber
from django.test import RequestFactory, TransactionTestCase
from django.urls import path
from django.utils import timezone
from rest_framework import permissions, serializers
from rest_framework.pagination import CursorPagination

from changelist import AllowList, Export, description_response, export_response

from .models import Film, Studio
from .site import FIELDS, FilmViewSet, SiteTestCase, films

URL = "/films/query/export/"


def offering(**options):
    return AllowList(Film, FIELDS, search=["title"], export=Export(**{"chunk_size": 2, **options}))


class Requests:
    """What holds for both kinds of view. `use` serves each row as `show` writes it."""

    databases = {"default", "lite"}

    def setUp(self):
        self.use(offering())

    def post(self, query="", **body):
        return self.client.post(URL + query, body or {"filter": []}, "application/json")

    def rows(self, reply):
        self.assertEqual((reply.status_code, reply["Content-Type"]), (200, "application/x-ndjson"))
        *chunks, last = map(json.loads, reply.getvalue().splitlines())
        rows = [row["shown"] for chunk in chunks for row in chunk]
        self.assertEqual(last, {"complete": True, "count": len(rows)})
        return rows

    def offered(self):
        return self.client.get("/films/schema/list/").json()["features"].get("export")

    def test_off_until_asked(self):
        self.assertEqual(self.offered(), {"max_rows": 100_000})
        self.use(films)
        self.assertEqual((self.post().status_code, self.offered()), (404, None))

    def test_the_filter_search_and_order(self):
        self.assertEqual(self.rows(self.post("?ordering=shown_at&page_size=1")), [2, 3, 1])
        self.assertEqual(self.rows(self.post("?search=e", filter=["gt", "id", 1])), [3])
        self.assertEqual(self.rows(self.post(filter=["gt", "id", 9])), [])
        self.assertRefused(self.post("?ordering=is_public"), "ordering")
        self.assertRefused(self.post(filter=[], selection={"keys": []}), "selection")
        self.assertIn("no-store", self.post()["Cache-Control"])

    def test_a_selection(self):
        self.assertEqual(self.rows(self.post("?ordering=-title", selection={"keys": [1, 3]})), [3, 1])
        self.assertEqual(self.rows(self.post(selection={"filter": [], "except": [2], "count": 2})), [1, 3])
        self.assertEqual(self.post(selection={"keys": [1, 9]}).status_code, 409)

    def test_a_selection_does_not_change_what_the_rows_hold(self):
        ranked = Film.objects.annotate(rank=Window(RowNumber(), order_by=F("id").desc()))
        self.use(offering(), ranked, lambda film: film.rank)
        self.assertEqual(self.rows(self.post(selection={"keys": [1, 2]})), [3, 2])
        Film.objects.create(id=4, title="Alien")
        self.use(offering(), Film.objects.order_by("title").distinct("title"))
        self.assertEqual(self.rows(self.post(selection={"filter": [], "except": [1], "count": 2})), [2, 3])

    def test_on_sqlite(self):
        Film.objects.using("lite").bulk_create(Film(id=id) for id in (7, 8, 9))
        self.use(offering(), Film.objects.using("lite"))
        self.assertEqual(self.rows(self.post()), [7, 8, 9])

    def test_the_limit(self):
        self.use(offering(max_rows=2))
        reply = self.post()
        self.assertRefused(reply, "selection", "at most 2 rows")
        self.assertEqual((reply.json()["code"], reply.json()["params"]), ("export_too_large", {"limit": 2}))
        self.assertEqual(self.rows(self.post(selection={"keys": [1, 2]})), [1, 2])

    def test_the_permission(self):
        self.use(offering(permission="web.view_film"))
        self.assertEqual((self.post().status_code, self.offered()), (403, None))

    def test_each_chunk_has_one_prefetch(self):
        self.use(offering(), Film.objects.prefetch_related("made_by"), lambda film: film.made_by.trade_name)
        with self.assertNumQueries(4):
            self.assertEqual(self.rows(self.post()), ["Fox", "Embassy", "Odeon"])

    def test_rows_are_written_in_the_requests_zone(self):
        self.use(offering(), show=lambda film: timezone.localtime(film.shown_at).hour)
        self.assertEqual(self.rows(self.post("?timezone=Asia/Tokyo")), [5, 12, 18])

    def test_a_failure_midway_has_no_last_line(self):
        self.use(offering(), show=lambda film: 1 // (3 - film.id))
        lines = iter(self.post())
        self.assertEqual(json.loads(next(lines)), [{"shown": 0}, {"shown": 1}])
        self.assertRaises(ZeroDivisionError, next, lines)
        self.assertEqual(list(lines), [])

    def test_rows_that_come_after_the_count(self):
        self.use(offering(max_rows=3))
        for body in [{"selection": {"filter": [], "except": [], "count": 3}}, {"filter": []}]:
            reply = self.post(**body)
            added = Film.objects.create(id=4, title="Dune")
            self.assertRaisesMessage(RuntimeError, "not complete", reply.getvalue)
            added.delete()


class PlainTests(Requests, SiteTestCase):
    def use(self, allow_list, queryset=None, show=lambda film: film.id):
        rows = Film.objects.all() if queryset is None else queryset

        def export(request):
            return export_response(request, rows, allow_list, lambda film: {"shown": show(film)})

        self.route(
            path(URL[1:], export),
            path("films/schema/list/", lambda request: description_response(request, allow_list)),
        )


class ViewSetTests(Requests, SiteTestCase):
    def use(self, allow_list, queryset=None, show=lambda film: film.id, **attributes):
        class Shown(serializers.Serializer):
            def to_representation(self, film):
                return {"shown": show(film)}

        rows = Film.objects.all() if queryset is None else queryset
        self.serve(allow_list=allow_list, queryset=rows, serializer_class=Shown, **attributes)

    def test_it_needs_the_lists_permissions_only(self):
        self.use(offering(), permission_classes=[permissions.IsAuthenticatedOrReadOnly])
        self.assertEqual(self.rows(self.post()), [1, 2, 3])
        self.use(offering(), permission_classes=[permissions.IsAuthenticated])
        self.assertEqual(self.post().status_code, 403)

    def test_what_list_hides_stays_hidden(self):
        def redacting(view, request):
            response = FilmViewSet.list(view, request)
            for row in response.data["results"]:
                row["shown"] = "hidden"
            return response

        self.use(offering(), list=redacting)
        self.assertEqual(self.rows(self.post()), ["hidden"] * 3)

    def test_other_paginations(self):
        by_cursor = type("Pages", (CursorPagination,), {"page_size": 1, "ordering": "-title"})
        for pages, expected in [(None, [1, 2, 3]), (by_cursor, [3, 2, 1])]:
            self.use(offering(), pagination_class=pages)
            self.assertEqual(self.rows(self.post()), expected)


class OutsideATransactionTests(TransactionTestCase):
    available_apps = ["tests.web"]
    route = SiteTestCase.route

    def test_a_statement_with_a_time_limit_keeps_its_cursor(self):
        studio = Studio.objects.create()
        Film.objects.bulk_create(Film(id=id, made_by=studio if id > 1 else None) for id in range(1, 4))
        allow_list = AllowList(Film, ["made_by__film"], allow_expressions=True, export=Export(chunk_size=2))
        request = RequestFactory().post(
            "/?ordering=-made_by__film__count", {"filter": []}, "application/json"
        )
        reply = export_response(request, Film.objects.all(), allow_list, lambda film: film.id)
        self.assertEqual(reply.getvalue(), b'[2,3]\n[1]\n{"complete": true, "count": 3}\n')

    async def test_under_asgi_each_chunk_is_sent_before_the_next_is_read(self):
        await Film.objects.abulk_create(Film(id=id) for id in range(1, 6))
        events = []

        def show(film):
            events.append(film.id)
            return film.id

        async def app(scope, receive, send):
            async def watched(message):
                if message.get("body"):
                    events.append(json.loads(message["body"]))
                await send(message)

            await ASGIHandler()(scope, receive, watched)

        self.route(path("", lambda request: export_response(request, Film.objects.all(), offering(), show)))
        server = ApplicationCommunicator(app, {"type": "http", "method": "POST", "path": "/"})
        with warnings.catch_warnings():
            warnings.filterwarnings("error", "StreamingHttpResponse")
            await server.send_input({"type": "http.request", "body": b'{"filter": []}'})
            await server.wait(30)
        self.assertEqual(events, [1, 2, [1, 2], 3, 4, [3, 4], 5, [5], {"complete": True, "count": 5}])
