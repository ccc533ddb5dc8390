import json

from django.db import connections
from django.http import HttpResponse
from django.test import RequestFactory, TestCase, override_settings

from changelist.sql_log import HEADER, SqlLogMiddleware

from .models import Tag

ON = {"DEBUG": True, "SQL_DEBUG": True, "INTERNAL_IPS": ["127.0.0.1"]}


def view(request):
    Tag.objects.filter(slug="it's").count()
    with connections["lite"].cursor() as cursor:
        cursor.executemany("INSERT INTO tests_tag VALUES (%s) ON CONFLICT DO NOTHING", [["a"], ["b"]])
    return HttpResponse()


@override_settings(**ON, MIDDLEWARE=["changelist.sql_log.SqlLogMiddleware"])
class SqlLogTests(TestCase):
    databases = {"default", "lite"}

    def test_it_logs_every_alias_in_order_and_forgets_the_oldest(self):
        middleware = SqlLogMiddleware(view)
        middleware.max_logs = 2
        ids = [middleware(RequestFactory().get("/"))[HEADER] for _ in range(3)]
        oldest, _, newest = [middleware(RequestFactory().get(f"/__sql_log__/{each}/")) for each in ids]
        self.assertEqual(oldest.status_code, 404)
        first, second = json.loads(newest.content)["queries"]
        self.assertEqual((first["alias"], second["alias"]), ("default", "lite"))
        self.assertIn("= 'it''s'", first["sql"])
        self.assertTrue(second["sql"].startswith("2 times: INSERT"))
        self.assertGreaterEqual(len(ids[0]), 32)

    def test_an_outside_address_gets_no_id_and_no_log(self):
        log_url = f"/__sql_log__/{self.client.get('/plain/')[HEADER]}/"
        self.assertEqual(self.client.get(log_url).status_code, 200)
        self.assertNotIn(HEADER, self.client.get("/plain/", REMOTE_ADDR="127.0.0.2"))
        with self.settings(INTERNAL_IPS=[], DEBUG=False):
            self.assertEqual(self.client.get(log_url).status_code, 404)

    def test_it_needs_both_settings(self):
        for name in ("DEBUG", "SQL_DEBUG"):
            with self.settings(**{name: False}):
                self.assertNotIn(HEADER, self.client_class().get("/plain/"))
