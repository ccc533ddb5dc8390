from unittest.mock import patch

from django.contrib.auth.models import Permission, User
from django.db.models import Func, IntegerField
from django.test import Client, override_settings
from django.urls import path
from rest_framework.filters import SearchFilter
from rest_framework.permissions import DjangoModelPermissions, IsAdminUser
from rest_framework.response import Response

from changelist import Allow, AllowList, Tallies, description_response, tally_response

from .models import Film
from .site import FIELDS, SiteTestCase, films

URL = "/films/query/tally/"
OFFER = Tallies(by=["title", "shown_at", "made_by", "made_by__film"], totals=["pk"], max_asks=3, max_groups=2)
COUNT = {"by": []}


def offering(*fields, **options):
    return AllowList(Film, [*FIELDS, "made_by__film", *fields], search=["title"], tally=OFFER, **options)


class Requests:
    """What holds for both kinds of view."""

    def setUp(self):
        self.use(offering())

    def post(self, *asks, query=""):
        return self.client.post(URL + query, {"asks": asks}, "application/json")

    def counted(self, query=""):
        return self.post(COUNT, query=query).json()["tallies"][0]["groups"][0]["count"]

    def assert_fault(self, reply, code, ask=None, param="asks"):
        body = reply.json()
        self.assertEqual(
            (reply.status_code, body["param"], body["code"], body.get("ask")), (400, param, code, ask)
        )

    def test_several_asks(self):
        reply = self.post(
            {"by": ["title"], "order": "-key"},
            {"by": ["shown_at__day"], "totals": [["sum", "id"]]},
            {"by": ["made_by"], "filter": ["gt", "id", 2], "limit": 1},
            query="?timezone=America/New_York&ordering=nope&page=9",
        )
        titles = [{"keys": [title], "count": 1, "totals": []} for title in ("Cube", "Brazil")]
        days = [{"keys": [18], "count": 1, "totals": [2]}, {"keys": [19], "count": 2, "totals": [4]}]
        tallies = [
            {"groups": titles, "more": True},
            {"groups": days, "more": False},
            {"groups": [{"keys": [30], "count": 1, "totals": []}], "more": False},
        ]
        self.assertEqual(reply.json(), {"tallies": tallies, "timezone": "America/New_York"})

    def test_the_search_and_the_views_queryset_apply(self):
        self.use(offering(), Film.objects.filter(is_public=True))
        self.assertEqual([self.counted(), self.counted("?search=b")], [2, 1])

    def test_it_is_described_where_it_is_on_and_else_not_found(self):
        offer = {"by": list(OFFER.by), "totals": ["id"], "max_asks": 3, "max_groups": 2}
        self.assertEqual(self.client.get("/films/schema/list/").json()["features"]["tally"], offer)
        self.use(films)
        self.assertEqual(self.client.get("/films/schema/list/").json()["features"], {"regex": False})
        self.assertEqual(self.post(COUNT).status_code, 404)

    def test_only_a_post(self):
        for method in ("GET", "PUT", "PATCH", "DELETE"):
            self.assertEqual(self.client.generic(method, URL).status_code, 405)

    def test_a_refusal_names_its_ask_and_nothing_runs(self):
        for ask, code in [
            ({"by": ["tag_line"]}, "cannot_tally"),
            ({"by": [], "totals": [["max", "shown_at"]]}, "cannot_tally"),
            ({"by": [], "limit": 3}, "too_complex"),
            ({"by": [], "filters": []}, "invalid_tally"),
            ({"by": [{"path": "made_by", "bands": float("nan")}]}, "invalid_tally"),
            ({"by": [{"path": "made_by", "bands": [1, 10**400]}]}, "invalid_tally"),
            ({"by": [], "filter": ["gt", "nope", 1]}, "unknown_field"),
        ]:
            with self.subTest(ask), self.assertNumQueries(0):
                self.assert_fault(self.post(COUNT, ask), code, 1)

    def test_a_bad_request(self):
        self.assert_fault(self.post(*[COUNT] * 4), "too_complex")
        self.assert_fault(self.post(COUNT, query="?filter=[]"), "invalid_tally")
        self.assert_fault(self.post(COUNT, query="?timezone=Mars"), "unknown_time_zone", param="timezone")
        self.assert_fault(self.client.post(URL, {"asks": "[]"}), "invalid_tally")
        self.assert_fault(self.client.post(URL, "{", "application/json"), "unreadable_filter")
        for body in ([], {"asks": {}}, {"asks": [], "filter": []}):
            self.assert_fault(self.client.post(URL, body, "application/json"), "invalid_tally")
        with override_settings(DATA_UPLOAD_MAX_MEMORY_SIZE=9):
            self.assert_fault(self.post(COUNT), "too_long")

    def test_the_asks_share_the_limits(self):
        related = {"by": [], "filter": ["any", "made_by__film", []]}
        many = {"by": [], "filter": ["in", "id", list(range(70_000))]}
        for ask, limit in [
            (related, {"max_subqueries": 1}),
            (related, {"max_cost": 30}),
            ({"by": ["made_by__film"]}, {"max_subqueries": 1}),
            (many, {}),
        ]:
            with self.subTest(limit):
                self.use(offering(**limit))
                self.assertEqual(self.post(ask).status_code, 200)
                self.assert_fault(self.post(ask, ask), "too_complex", 1)

    def test_the_asks_share_the_time(self):
        nap = Func(template="(SELECT 1 FROM pg_sleep(0.6))", output_field=IntegerField())
        self.use(offering(Allow("nap", value=nap), max_seconds=1.5))
        ask = {"by": ["made_by__film"], "filter": ["exact", "nap", 1]}
        self.assertEqual(self.post(ask).status_code, 200)
        reply = self.post(ask, ask, ask)
        self.assert_fault(reply, "too_complex")
        self.assertIn("more than 1.5 s in all", reply.json()["detail"])
        self.assertEqual(self.counted(), 3)


class PlainTests(Requests, SiteTestCase):
    def use(self, allow_list, rows=None):
        rows = Film.objects.all() if rows is None else rows
        self.route(
            path(URL[1:], lambda request: tally_response(request, rows, allow_list)),
            path("films/schema/list/", lambda request: description_response(request, allow_list)),
        )

    def test_an_async_view(self):
        async def view(request):
            return tally_response(request, Film.objects.all(), offering())

        self.route(path(URL[1:], view))
        self.assertEqual(self.counted(), 3)


class MixinTests(Requests, SiteTestCase):
    def use(self, allow_list, rows=None, **attributes):
        self.serve(allow_list=allow_list, queryset=Film.objects.all() if rows is None else rows, **attributes)

    def test_it_meets_the_permissions_of_the_list_before_its_body_is_judged(self):
        self.use(offering(), get_permissions=lambda view: [IsAdminUser()] if view.action == "list" else [])
        self.assertEqual([self.post(COUNT).status_code, self.client.post(URL).status_code], [403, 403])

    def test_a_reader_needs_no_right_to_add_and_no_csrf_token(self):
        self.use(offering(), permission_classes=[DjangoModelPermissions])
        self.client = Client(enforce_csrf_checks=True)
        reader = User.objects.create(username="reader")
        reader.user_permissions.add(Permission.objects.get(codename="view_film"))
        with patch("django.http.HttpRequest.user", reader, create=True):
            self.assertEqual(self.counted(), 3)
            self.assertEqual(self.client.post("/films/").status_code, 403)

    def test_the_views_own_list_method_guards_and_narrows_it(self):
        def own_list(view, request):
            if "key" not in request.GET:
                return Response(status=403)
            return view.get_paginated_response(view.paginate_queryset(Film.objects.filter(id=1)))

        self.use(offering(), list=own_list)
        self.assertEqual([self.post(COUNT).status_code, self.counted("?key")], [403, 1])
        self.use(offering(), list=lambda view, request: Response([]))
        self.assert_fault(self.post(COUNT), "bad_setup")

    def test_the_projects_own_filters_apply(self):
        self.use(
            offering(),
            filter_backends=[SearchFilter],
            search_fields=["title", "tag_line"],
            pagination_class=None,
        )
        self.assertEqual(self.counted("?search=line2"), 1)

    def test_it_is_never_cached_and_the_browsable_api_draws_it(self):
        self.assertIn("no-store", self.post(COUNT)["Cache-Control"])
        reply = self.client.post(URL, {"asks": [COUNT]}, "application/json", headers={"Accept": "text/html"})
        self.assertContains(reply, "tallies")
        self.assertEqual(self.client.get(URL, headers={"Accept": "text/html"}).status_code, 405)

    def test_a_row_called_tally_keeps_its_url(self):
        Film.objects.filter(id=1).update(title="tally")
        self.use(offering(), lookup_field="title")
        self.assertEqual(self.client.get("/films/tally/").json()["id"], 1)
