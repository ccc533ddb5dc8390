import json
import linecache
from pathlib import Path
from unittest import mock

from asgiref.sync import async_to_sync
from django.core.handlers.exception import convert_exception_to_response
from django.db import connections
from django.http import HttpResponse
from django.template import Context, Engine
from django.test import RequestFactory, TestCase, override_settings
from rest_framework import generics, serializers

from changelist.sql_log import HEADER, SqlLogMiddleware

from .models import Book, Loan, Person, Tag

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


class ReaderSerializer(serializers.ModelSerializer):
    class Meta:
        model = Person
        fields = ["name"]


class LoanSerializer(serializers.ModelSerializer):
    reader = ReaderSerializer()

    class Meta:
        model = Loan
        fields = ["reader"]


class BookSerializer(serializers.ModelSerializer):
    loans = LoanSerializer(many=True)
    tag_count = serializers.SerializerMethodField()

    class Meta:
        model = Book
        fields = ["loans", "tag_count"]

    def get_tag_count(self, book):
        return book.tags.count()


class BookList(generics.ListAPIView):
    queryset = Book.objects.all()
    serializer_class = BookSerializer


def loop(request):
    names = []
    for book in Book.objects.all():
        names.append(book.author.name)
    return HttpResponse(names)


ROOT = Path(__file__).parent.parent
HERE = "tests/test_sql_log.py"


@override_settings(**ON, BASE_DIR=ROOT)
class CallerTests(TestCase):
    @classmethod
    def setUpTestData(cls):
        person = Person.objects.create(name="Ann")
        Loan.objects.create(book=Book.objects.create(title="Emma", author=person), reader=person)

    def log_of(self, view):
        middleware = SqlLogMiddleware(view)
        log_id = middleware(RequestFactory().get("/"))[HEADER]
        return json.loads(middleware(RequestFactory().get(f"/__sql_log__/{log_id}/")).content)["queries"]

    def test_a_loop_is_named_by_its_line(self):
        books, author = self.log_of(loop)
        self.assertEqual(books["caller"]["code"], "for book in Book.objects.all():")
        code = "names.append(book.author.name)"
        self.assertEqual(linecache.getline(__file__, author["caller"].pop("line")).strip(), code)
        self.assertEqual(author["caller"], {"file": HERE, "name": "loop", "code": code})
        self.assertNotIn("via", author)

    def test_a_generic_view_is_named_with_the_serializer_field(self):
        log = self.log_of(BookList.as_view())
        self.assertEqual(
            [query.get("via", {}).get("name") for query in log],
            [None, "BookSerializer.loans", "BookSerializer.loans.reader", "BookSerializer.tag_count"],
        )
        self.assertEqual(log[2]["caller"], {"file": HERE, "name": "BookList"})
        self.assertEqual(log[3]["caller"]["code"], "return book.tags.count()")

    def test_a_template_is_named_by_its_innermost_line(self):
        templates = {
            "list.html": "<ul>\n{% for book in books %}{% include 'row.html' %}{% endfor %}",
            "row.html": "<li>\n\n{{ book.author.name }}",
        }
        template = Engine(loaders=[("django.template.loaders.locmem.Loader", templates)]).get_template(
            "list.html"
        )

        def page(request):
            return HttpResponse(template.render(Context({"books": Book.objects.all()})))

        books, author = self.log_of(page)
        self.assertEqual(books["via"], {"file": "list.html", "line": 2, "code": "{% for book in books %}"})
        self.assertEqual(author["via"], {"file": "row.html", "line": 3, "code": "{{ book.author.name }}"})
        self.assertIn("template.render", author["caller"]["code"])

    def test_a_fault_in_finding_the_caller_is_logged_and_spares_the_request(self):
        with (
            mock.patch("linecache.getline", side_effect=[OSError, OSError]),
            mock.patch("logging.Logger.exception") as logged,
        ):
            self.assertEqual([sorted(query) for query in self.log_of(loop)], [["alias", "sql", "time"]] * 2)
        self.assertEqual(logged.call_count, 2)

    def test_a_middleware_is_not_blamed_for_what_an_async_view_awaits(self):
        async def view(request):
            return HttpResponse(await Book.objects.acount())

        get_response = convert_exception_to_response(async_to_sync(view))
        (query,) = self.log_of(lambda request: get_response(request))
        self.assertNotIn("caller", query)

    def test_an_execute_wrapper_is_not_the_caller(self):
        with connections["default"].execute_wrapper(lambda execute, *args: execute(*args)):
            self.assertEqual(self.log_of(loop)[0]["caller"]["name"], "loop")

    def test_a_package_in_the_projects_own_environment_is_passed_over(self):
        package = {"__name__": "helpful"}
        file = ROOT / ".venv/lib/site-packages/helpful.py"
        exec(compile("def count(rows): return rows.count()", file, "exec"), package)
        (query,) = self.log_of(lambda request: HttpResponse(package["count"](Book.objects)))
        self.assertEqual(query["caller"]["file"], HERE)

    def test_a_file_outside_the_root_has_no_absolute_path(self):
        with self.settings(BASE_DIR=ROOT / "src"):
            self.assertEqual(self.log_of(loop)[0]["caller"]["file"], HERE)
