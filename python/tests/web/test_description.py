import json
from datetime import timedelta
from datetime import timezone as fixed

from django.db.models import Q
from django.db.models.functions import TruncDate
from django.test import override_settings
from django.urls import path
from django.utils import timezone
from rest_framework import generics, permissions, routers
from rest_framework.decorators import action
from rest_framework.filters import BaseFilterBackend
from rest_framework.response import Response

from changelist import Allow, AllowList, description_response, list_response, names_response, schema_response
from changelist.rest_framework import ListPagination, SpecFilterBackend

from .models import Film, Studio
from .site import FIELDS, BareViewSet, FilmSerializer, SiteTestCase, films

SEARCH = ["title", "^made_by__trade_name"]
ON_THE_18TH = ["exact", "shown_at__date", "2024-12-18"]


class ZoneCases:
    """For each way to serve a list."""

    def get(self, spec=ON_THE_18TH, **params):
        return self.client.get("/films/", {"filter": json.dumps(spec), **params})

    def test_dates_are_read_in_the_zone_that_was_asked_for(self):
        for asked, name, ids in [
            ("", "UTC", []),
            ("America/Los_Angeles", "America/Los_Angeles", [2]),
            ("america/los_angeles", "America/Los_Angeles", [2]),
            ("-09:30", "-09:30", [2, 3]),
            ("+05:30", "+05:30", []),
            ("-0400", "-04:00", [2]),
            ("-00:00", "UTC", []),
            ("Etc/GMT+4", "Etc/GMT+4", [2]),
            ("Etc/GMT+10", "Etc/GMT+10", [2, 3]),
        ]:
            with self.subTest(asked):
                reply = self.get(timezone=asked)
                facts = {"timezone": name, "search": SEARCH}
                self.assertEqual(self.ids(reply), ids)
                self.assertEqual({key: reply.json()[key] for key in facts}, facts)
                self.assertEqual(json.loads(reply["X-Changelist"]), facts)
                self.assertEqual(reply["Access-Control-Expose-Headers"], "X-Changelist")
                self.assertEqual(timezone.get_current_timezone_name(), "UTC")

    def test_else_in_the_active_zone(self):
        for zone, name in [("America/Lima", "America/Lima"), (fixed(timedelta(hours=-5)), "-05:00")]:
            with self.subTest(name), timezone.override(zone):
                reply = self.get()
                self.assertEqual((self.ids(reply), reply.json()["timezone"]), ([2], name))

    def test_what_is_no_zone_is_refused(self):
        for zone in [
            *["Mars/Base", "localtime", "posixrules", "right/UTC", "zone.tab", "America", "/UTC", "../UTC"],
            *["UTC\0", "+16:00", "+05:60", " 05:30", "+٠٥:30", "a" * 5000, ["UTC", "Asia/Tokyo"]],
        ]:
            with self.subTest(zone[:20]):
                self.assertRefused(self.get(timezone=zone), "timezone")

    @override_settings(USE_TZ=False)
    def test_without_use_tz_the_reply_names_the_zone_of_the_server(self):
        self.assertEqual(self.get(timezone="Asia/Tokyo").json()["timezone"], "UTC")


class RouteCases(ZoneCases):
    def test_the_post_form_takes_the_zone_from_its_url(self):
        reply = self.client.post("/films/query/?timezone=-08:00", {"filter": ON_THE_18TH}, "application/json")
        self.assertEqual((self.ids(reply), reply.json()["timezone"]), ([2], "-08:00"))

    def test_the_list_is_described(self):
        schema = films.schema(names_url="/films/schema/names/")
        self.assertEqual(self.client.get("/films/schema/").json(), schema)
        self.assertEqual(
            self.client.get("/films/schema/list/?timezone=Asia/Tokyo").json(),
            {"schema": schema, "timezone": "Asia/Tokyo", "search": SEARCH, "features": {"regex": False}},
        )
        self.assertRefused(self.client.get("/films/schema/list/?timezone=x"), "timezone")

    def test_names_are_where_the_schema_says(self):
        reply = self.client.get("/films/schema/list/?shelf=a%26b&shelf=c&page=2&timezone=UTC&search=x")
        url = reply.json()["schema"]["made_by"]["autocomplete"]
        self.assertEqual(url, "/films/schema/names/?path=made_by&shelf=a%26b&shelf=c")
        reply = self.client.get(f"{url}&term=fo")
        self.assertEqual(
            reply.json(), {"results": [{"id": 10, "text": "Fox"}], "pagination": {"more": False}}
        )
        self.assertEqual(self.ids(self.client.get(f"{url}&id=10&id=30")), [10, 30])
        self.assertRefused(self.client.get("/films/schema/names/?path=title"), "path")

    def test_a_write_to_a_route_of_the_list_is_refused(self):
        for route in ("schema/", "schema/list/", "schema/names/", "query/"):
            for method in ["PUT", "PATCH", "DELETE", *["POST"] * (route != "query/")]:
                with self.subTest(route=route, method=method):
                    reply = self.client.generic(method, f"/films/{route}", "{}", "application/json")
                    self.assertEqual(reply.status_code, 405)


class PlainViewTests(RouteCases, SiteTestCase):
    def setUp(self):
        def page(request):
            return list_response(request, Film.objects.all(), films, lambda film: {"id": film.id})

        self.route(
            path("films/", page),
            path("films/query/", page),
            path("films/schema/", lambda request: schema_response(films, request=request)),
            path("films/schema/list/", lambda request: description_response(request, films)),
            path("films/schema/names/", lambda request: names_response(request, Film.objects.all(), films)),
        )


class BackendAloneTests(ZoneCases, SiteTestCase):
    def setUp(self):
        self.serve(BareViewSet, filter_backends=[SpecFilterBackend], pagination_class=ListPagination)

    def test_a_bare_array_has_the_header(self):
        class View(generics.ListAPIView):
            queryset = Film.objects.all()
            serializer_class = FilmSerializer
            filter_backends = [SpecFilterBackend]
            allow_list = AllowList(Film, FIELDS)

        self.route(path("films/", View.as_view()))
        reply = self.get(timezone="-08:00")
        self.assertEqual([row["id"] for row in reply.json()], [2])
        self.assertEqual(json.loads(reply["X-Changelist"]), {"timezone": "-08:00", "search": []})


class Shelves(BaseFilterBackend):
    def filter_queryset(self, request, queryset, view):
        if "id" in request.query_params:
            return queryset.filter(id=request.query_params["id"])
        return queryset.filter(title__gte=request.query_params.get("from", "")).filter(is_public=True)


class MixinTests(RouteCases, SiteTestCase):
    def setUp(self):
        self.serve()

    def names(self, query=""):
        return self.ids(self.client.get(f"/films/schema/names/?path=made_by{query}"))

    def test_names_are_only_those_that_the_list_would_show(self):
        self.serve(filter_backends=[Shelves])
        self.assertEqual(self.names(), [20, 10])
        self.assertEqual(self.names("&from=B"), [20])
        self.assertEqual(self.names("&id=10&id=30"), [10])
        self.serve(get_queryset=lambda view: Film.objects.filter(id=3 if view.action == "list" else 1))
        self.assertEqual(self.names(), [30])
        self.serve(allow_list=AllowList(Film, FIELDS, scopes={Studio: Q(trade_name="Fox")}))
        self.assertEqual(self.names(), [10])

    def test_every_route_meets_the_permissions_of_the_list(self):
        self.serve(get_permissions=lambda view: [permissions.IsAdminUser()] * (view.action == "list"))
        for route in ("schema/list/", "schema/names/?path=made_by"):
            self.assertEqual(self.client.get(f"/films/{route}").status_code, 403)

    def test_names_follow_the_form_of_the_routers_urls(self):
        for options, asked, url in [
            ({"trailing_slash": False}, "/films/schema/list", "/films/schema/names?path=made_by"),
            ({}, "/films/schema.json", "/films/schema/names.json?path=made_by"),
            ({"use_regex_path": False}, "/films/schema/list/", "/films/schema/names/?path=made_by"),
        ]:
            with self.subTest(asked):
                self.serve(router=routers.DefaultRouter(**options))
                reply = self.client.get(asked).json()
                self.assertEqual(reply.get("schema", reply)["made_by"]["autocomplete"], url)
                self.assertEqual(self.ids(self.client.get(url)), [20, 10, 30])

    def test_names_ask_for_the_allow_list_once(self):
        asked = []
        self.serve(get_allow_list=lambda view: asked.append(view) or view.allow_list)
        self.assertEqual(self.ids(self.client.get("/films/schema/names/?path=made_by")), [20, 10, 30])
        self.assertEqual(len(asked), 1)

    def test_expressions_are_read_in_the_zone_too(self):
        self.serve(allow_list=AllowList(Film, [Allow("day", value=TruncDate("shown_at"))]))
        self.assertEqual(self.ids(self.get(["exact", "day", "2024-12-18"], timezone="-08:00")), [2])

    def test_other_replies_gain_no_keys(self):
        @action(detail=False)
        def stats(view, request):
            rows = view.filter_queryset(view.get_queryset())
            return Response({"films": rows.count()}, headers={"Access-Control-Expose-Headers": "ETag"})

        self.serve(stats=stats)
        reply = self.client.get("/films/stats/")
        self.assertEqual(reply.json(), {"films": 3})
        self.assertEqual(reply["Access-Control-Expose-Headers"], "ETag, X-Changelist")
        reply = self.client.get("/films/1/")
        self.assertEqual(list(reply.json()), FilmSerializer.Meta.fields)
        self.assertNotIn("X-Changelist", reply)
