from drf_spectacular.drainage import GENERATOR_STATS
from drf_spectacular.generators import SchemaGenerator
from drf_spectacular.utils import OpenApiParameter, extend_schema, extend_schema_view
from drf_spectacular.validation import validate_schema
from jsonschema import validate
from rest_framework import serializers
from rest_framework.filters import SearchFilter

from changelist import AllowList, Export, Tallies, bulk_action
from changelist.rest_framework import RelatedCount, SpecFilterBackend

from ..web.site import BareViewSet, FilmViewSet, SiteTestCase

ASKED = {"filter", "search", "ordering", "sort_as", "timezone"}
PAGES = {"page", "page_size"}


def names(operation):
    return {each["name"] for each in operation.get("parameters", [])}


def reply(operation):
    return operation["responses"]["200"]["content"]["application/json"]["schema"]


class SpectacularTests(SiteTestCase):
    def paths(self, *args, **attributes):
        self.serve(*args, **attributes)
        GENERATOR_STATS.reset()
        document = SchemaGenerator().get_schema(public=True)
        validate_schema(document)
        self.assertFalse(GENERATOR_STATS, "It logged a warning.")
        return document["paths"]

    def test_the_list_and_its_post_form(self):
        paths = self.paths(filter_backends=[SearchFilter])
        listed, query = paths["/films/"]["get"], paths["/films/query/"]
        self.assertEqual([names(listed), names(query["get"])], [ASKED | PAGES] * 2)
        self.assertEqual(names(query["post"]), (ASKED | PAGES) - {"filter"})
        self.assertEqual(
            query["post"]["requestBody"]["content"]["application/json"]["schema"]["required"], ["filter"]
        )
        page = {"$ref": "#/components/schemas/PaginatedFilmList"}
        self.assertEqual([reply(listed), reply(query["get"]), reply(query["post"])], [page] * 3)
        self.assertEqual(names(paths["/films/{id}/"]["get"]), {"id"})
        self.assertNotIn("description", listed)

    def test_the_real_replies_fit_their_types(self):
        paths = self.paths()
        for route, parameters in [
            ("schema/", set()),
            ("schema/list/", {"timezone"}),
            ("schema/names/", {"path", "term", "id", "page"}),
        ]:
            with self.subTest(route):
                operation = paths[f"/films/{route}"]["get"]
                self.assertEqual((names(operation), reply(operation)["type"]), (parameters, "object"))
                validate(self.client.get(f"/films/{route}?path=made_by").json(), reply(operation))

    def test_the_projects_own_annotations_are_kept(self):
        @extend_schema(tags=["cinema"])
        @extend_schema_view(list=extend_schema(parameters=[OpenApiParameter("shelf")]))
        class Annotated(FilmViewSet):
            pass

        paths = self.paths(Annotated)
        self.assertEqual(names(paths["/films/"]["get"]), ASKED | PAGES | {"shelf"})
        schema = paths["/films/schema/"]["get"]
        self.assertEqual((schema["tags"], reply(schema)["type"]), (["cinema"], "object"))

    def test_expressions_and_a_count(self):
        class CountedSerializer(serializers.Serializer):
            reviews__count = RelatedCount()

        paths = self.paths(serializer_class=CountedSerializer)
        features = reply(paths["/films/schema/list/"]["get"])["properties"]["features"]
        self.assertEqual(features["properties"]["expressions"], {"type": "boolean"})
        counted = SchemaGenerator().get_schema(public=True)["components"]["schemas"]["Counted"]
        self.assertEqual(counted["properties"], {"reviews__count": {"type": "integer", "readOnly": True}})

    def test_tallies_are_described_where_they_are_on(self):
        self.assertNotIn("/films/query/tally/", self.paths())
        allow_list = AllowList(FilmViewSet.allow_list.model, ["title"], tally=Tallies(by=["title"]))
        paths = self.paths(allow_list=allow_list)
        ((method, operation),) = paths["/films/query/tally/"].items()
        self.assertEqual((method, names(operation)), ("post", {"search", "timezone"}))
        body = {"asks": [{"by": ["title", {"path": "title", "prefix": 1}], "order": "-count"}]}
        validate(body, operation["requestBody"]["content"]["application/json"]["schema"])
        validate(self.client.post("/films/query/tally/", body, "application/json").json(), reply(operation))
        validate(self.client.get("/films/schema/list/").json(), reply(paths["/films/schema/list/"]["get"]))

    def test_actions_and_the_export_are_described_where_they_are_on(self):
        @bulk_action(permission=lambda request: True)
        def publish(view, request, queryset):
            return "Done."

        self.assertNotIn("/films/query/export/", self.paths())
        allow_list = AllowList(FilmViewSet.allow_list.model, [], export=Export())
        paths = self.paths(allow_list=allow_list, publish=publish)
        body, url = {"selection": {"keys": [1]}}, "/films/query/actions/publish/"
        acting, exporting = paths[url]["post"], paths["/films/query/export/"]["post"]
        for operation in (acting, exporting):
            validate(body, operation["requestBody"]["content"]["application/json"]["schema"])
        validate(self.client.post(url, body, "application/json").json(), reply(acting))
        self.assertEqual(list(exporting["responses"]["200"]["content"]), ["application/x-ndjson"])
        validate(self.client.get("/films/schema/list/").json(), reply(paths["/films/schema/list/"]["get"]))

    def test_the_backend_alone(self):
        paths = self.paths(BareViewSet, filter_backends=[SpecFilterBackend])
        self.assertEqual(names(paths["/films/"]["get"]), ASKED)
