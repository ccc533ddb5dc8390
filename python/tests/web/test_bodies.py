import json
from urllib.parse import urlencode

from django.test import Client, modify_settings, override_settings
from django.urls import path
from rest_framework.authentication import BaseAuthentication
from rest_framework.decorators import api_view

from changelist import list_response

from .models import Film
from .site import SiteTestCase, films

SPEC = '["gt", "id", 1]'
URLENCODED = "application/x-www-form-urlencoded"


def page(request):
    return list_response(request, Film.objects.all(), films, lambda film: {"id": film.id})


class BodyCases:
    def post(self, body, kind="application/json", query=""):
        return self.client.post(f"/films/query/{query}", body, kind)

    def post_forms(self, fields, query=""):
        yield self.client.post(f"/films/query/{query}", fields)
        yield self.post(urlencode(fields, doseq=True), URLENCODED, query)

    def test_json(self):
        self.assertEqual(self.ids(self.post(f'{{"filter": {SPEC}}}')), [2, 3])

    def test_a_form_with_its_other_fields(self):
        for fields, ids in [
            ({"filter": SPEC, "note": "é"}, [2, 3]),
            ({"filter": ""}, [1, 2, 3]),
            ({"filter": SPEC, "ordering": "-id", "page_size": 1}, [3]),
            ({"filter": SPEC, "search": "a"}, [2]),
            ({"filter": '["exact", "shown_at__day", 18]', "timezone": "-08:00"}, [2]),
        ]:
            with self.subTest(fields):
                self.assertEqual([self.ids(reply) for reply in self.post_forms(fields)], [ids, ids])

    def test_a_form_with_no_filter_or_two_is_refused(self):
        for fields, query in [
            ({"rules": SPEC}, ""),
            ({"filter": [SPEC, SPEC]}, ""),
            ({"filter": SPEC}, "?filter=[]"),
        ]:
            for reply in self.post_forms(fields, query):
                self.assertRefused(reply, "filter", '"filter"')


class UnreadBodyCases(BodyCases):
    def test_json_that_calls_itself_a_form(self):
        self.assertEqual(self.ids(self.post(f'{{"filter": {SPEC}}}', URLENCODED)), [2, 3])

    def test_a_body_that_cannot_be_read(self):
        self.assertRefused(self.post('{"filter": ['), "filter", "not JSON")
        self.assertRefused(self.post('{"filter": ' + "[" * 100_000), "filter", "nested")
        self.assertRefused(self.post("x", "multipart/form-data"), "filter", "form cannot be read")

    @override_settings(DATA_UPLOAD_MAX_MEMORY_SIZE=1000)
    def test_a_body_past_the_size_limit(self):
        spec = ["in", "id", list(range(1000))]
        for reply in [self.post({"filter": spec}), *self.post_forms({"filter": json.dumps(spec)})]:
            self.assertRefused(reply, "filter", "1,000 bytes")

    @modify_settings(MIDDLEWARE={"append": "django.middleware.csrf.CsrfViewMiddleware"})
    def test_a_form_behind_the_csrf_check(self):
        self.client = Client(enforce_csrf_checks=True)
        self.client.cookies["csrftoken"] = "a" * 32
        for reply in self.post_forms({"filter": SPEC, "csrfmiddlewaretoken": "a" * 32}):
            self.assertEqual(self.ids(reply), [2, 3])


class PlainViewTests(UnreadBodyCases, SiteTestCase):
    def setUp(self):
        self.route(path("films/query/", page))


class MixinTests(UnreadBodyCases, SiteTestCase):
    def setUp(self):
        class ReadsData(BaseAuthentication):
            def authenticate(self, request):
                request.data.get("token")

        self.serve(authentication_classes=[ReadsData])


class ApiViewTests(BodyCases, SiteTestCase):
    def setUp(self):
        @api_view(["POST"])
        def view(request):
            request.data.get("token")
            return page(request)

        self.route(path("films/query/", view))
