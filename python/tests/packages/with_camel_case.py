import json

from django.test import modify_settings
from djangorestframework_camel_case.parser import CamelCaseJSONParser
from djangorestframework_camel_case.render import CamelCaseJSONRenderer
from rest_framework import serializers
from rest_framework.filters import OrderingFilter
from rest_framework.pagination import CursorPagination

from changelist import Allow, AllowList, Export, Tallies, bulk_action
from changelist.rest_framework import RelatedCount

from ..web.site import FilmViewSet, SiteTestCase


class CamelViewSet(FilmViewSet):
    renderer_classes = [CamelCaseJSONRenderer]
    parser_classes = [CamelCaseJSONParser]


@modify_settings(MIDDLEWARE={"append": "djangorestframework_camel_case.middleware.CamelCaseMiddleWare"})
class CamelCaseTests(SiteTestCase):
    def setUp(self):
        self.serve(CamelViewSet)

    def test_the_schema_names_fields_as_the_rows_do(self):
        described, page = (self.client.get(url).json() for url in ("/films/schema/list/", "/films/"))
        schema, row = described["schema"], page["results"][0]
        self.assertEqual(self.client.get("/films/schema/").json(), schema)
        self.assertEqual(list(schema), ["id", "title", "tagLine", "shownAt", "madeBy"])
        self.assertEqual(list(schema["madeBy"]["fields"]), list(row["madeBy"]))
        self.assertEqual(row["madeBy"][schema["madeBy"]["pk"]], 10)
        self.assertEqual([described["search"], page["search"]], [["title", "^madeBy__tradeName"]] * 2)

    def test_filters_in_either_spelling(self):
        for spec in [
            ["exact", "madeBy__tradeName", "Embassy"],
            ["exact", "made_by__trade_name", "Embassy"],
            ["exact", "madeBy", 20],
            ["exact", "madeBy__pk", 20],
            ["exact", "madeBy__studioNo", 20],
            ["and", ["lt", "shownAt__hour", 4], ["exact", "shownAt__week_day", 5]],
        ]:
            with self.subTest(spec):
                self.assertEqual(self.ids(self.client.get("/films/", {"filter": json.dumps(spec)})), [2])
                reply = self.client.post("/films/query/", {"filter": spec}, "application/json")
                self.assertEqual(self.ids(reply), [2])

    def test_ordering_search_and_pages(self):
        self.assertEqual(self.ids(self.client.get("/films/?ordering=-madeBy__tradeName&pageSize=2")), [3, 1])
        self.assertEqual(self.ids(self.client.get("/films/?search=emb")), [2])
        self.assertRefused(
            self.client.get("/films/?ordering=shownAtt"), "ordering", 'Did you mean "shownAt"?'
        )
        self.assertRefused(self.client.get("/films/?ordering=isPublic"), "ordering")

    def test_ordering_by_cursor(self):
        pages = type("Pages", (CursorPagination,), {"page_size": 2, "ordering": "id"})
        self.serve(CamelViewSet, pagination_class=pages, filter_backends=[OrderingFilter])
        first = self.client.get("/films/?ordering=shownAt")
        self.assertEqual(self.ids(first) + self.ids(self.client.get(first.json()["next"])), [2, 3, 1])

    def test_a_count_keeps_the_name_that_sorts_by_it(self):
        class Counted(serializers.Serializer):
            madeBy__film__count = RelatedCount()

        fields = ["made_by__film"]
        allow_list = AllowList(CamelViewSet.allow_list.model, fields, allow_expressions=True)
        self.serve(CamelViewSet, serializer_class=Counted, allow_list=allow_list)
        rows = self.client.get("/films/?ordering=madeBy__film__count").json()["results"]
        self.assertEqual(rows, [{"madeBy__film__count": 1}] * 3)

    def test_tallies(self):
        fields = [Allow("shown_at", default_operator="gte"), "made_by__trade_name", "made_by__studio_no"]
        offer = Tallies(by=["made_by__trade_name"], totals=["made_by__pk"])
        self.serve(CamelViewSet, allow_list=AllowList(CamelViewSet.allow_list.model, fields, tally=offer))
        described = self.client.get("/films/schema/list/").json()
        offered = described["features"]["tally"]
        self.assertEqual((offered["by"], offered["totals"]), (["madeBy__tradeName"], ["madeBy__studioNo"]))
        self.assertEqual(described["schema"]["shownAt"]["defaultOperator"], "gte")

        def post(*by):
            ask = {"by": by, "totals": [["sum", "madeBy__studioNo"]], "limit": 1}
            return self.client.post("/films/query/tally/", {"asks": [ask]}, "application/json").json()

        first = {"groups": [{"keys": ["Embassy"], "count": 1, "totals": [20]}], "more": True}
        for path in ("madeBy__tradeName", "made_by__trade_name"):
            self.assertEqual(post(path)["tallies"], [first])
        self.assertEqual(post("shown_at__year")["params"], {"path": "shownAt"})

    def test_an_actions_fields_and_an_export(self):
        class Fields(serializers.Serializer):
            tag_line = serializers.CharField(max_length=3)

        @bulk_action(permission=lambda request: True, fields=Fields)
        def set_line(view, request, queryset, data):
            queryset.update(**data)

        allow_list = AllowList(CamelViewSet.allow_list.model, [], export=Export())
        self.serve(CamelViewSet, set_line=set_line, allow_list=allow_list)
        (action,) = self.client.get("/films/schema/list/").json()["features"]["actions"]
        self.assertEqual((action["name"], action["fields"]["tagLine"]["maxLength"]), ("set_line", 3))

        def post(route, **more):
            body = {"selection": {"keys": [1]}, **more}
            return self.client.post(f"/films/query/{route}/", body, "application/json")

        self.assertEqual(list(post("actions/set_line", data={"tagLine": "long"}).json()), ["tagLine"])
        self.assertEqual(post("actions/set_line", data={"tagLine": "new"}).json(), {"count": 1})
        exported = json.loads(post("export").getvalue().splitlines()[0])
        self.assertEqual(exported, self.client.get("/films/").json()["results"][:1])

    def test_names(self):
        url = self.client.get("/films/schema/").json()["madeBy"]["autocomplete"]
        self.assertEqual(self.client.get(f"{url}&term=od").json()["results"], [{"id": 30, "text": "Odeon"}])
        self.assertEqual(self.ids(self.client.get(f"{url}&id=10")), [10])

    def test_keys_that_the_settings_spare(self):
        options = {"ignore_fields": ["made_by"], "ignore_keys": ["shown_at"]}
        renderer = type("Renderer", (CamelCaseJSONRenderer,), {"json_underscoreize": options})
        self.serve(CamelViewSet, renderer_classes=[renderer])
        schema, page = (self.client.get(url).json() for url in ("/films/schema/", "/films/"))
        self.assertEqual(page["results"][0]["madeBy"], {"studio_no": 10, "trade_name": "Fox"})
        self.assertEqual(list(schema["madeBy"]["fields"]), ["studio_no", "trade_name"])
        self.assertEqual(schema["madeBy"]["pk"], "studio_no")
        self.assertIn("shown_at", schema)
