import json

from django.test import Client, TestCase, modify_settings

from changelist import SpecError, apply_spec

from .models import Book, Person, Tag
from .urls import books

OK = ["gt", "id", 0]


def nested(levels):
    return '["not",' * levels + json.dumps(OK) + "]" * levels


class ListTests(TestCase):
    databases = {"default", "lite"}
    url = "/plain/"
    post_url = "/plain/"

    @classmethod
    def setUpTestData(cls):
        ann = Person.objects.create(name="Ann Lee")
        tags = [Tag.objects.create(slug=slug) for slug in ("red", "reed")]
        for id, title in enumerate(["Sea", "Search", "The sea", "Dry"], 1):
            Book.objects.create(
                id=id, title=title, pages=id % 3 or None, author=ann if id == 4 else None
            ).tags.set(tags)

    def ids(self, **params):
        return [row["id"] for row in self.client.get(self.url, params).json()["results"]]

    def post(self, text):
        return self.client.post(self.post_url, f'{{"filter": {text}}}', content_type="application/json")

    def test_filter_search_ordering_and_pages(self):
        self.assertEqual(self.ids(filter='\ufeff ["startswith",\r\n"tags__slug", "re"]\r\n'), [1, 2, 3, 4])
        self.assertEqual(self.ids(search="sea"), [1, 2])
        self.assertEqual(self.ids(search="“ann lee”"), [4])
        self.assertEqual(self.ids(search="reed", filter='["exact", "tags", "red"]'), [1, 2, 3, 4])
        self.assertEqual(self.ids(ordering="-pages,-title"), [3, 2, 1, 4])
        reply = self.client.get(self.url, {"page": 2, "page_size": 1}).json()
        self.assertEqual((reply["count"], reply["estimated"], reply["results"][0]["id"]), (4, False, 2))
        self.assertIn("page=3", reply["next"])
        self.assertEqual(self.client.get(self.url, {"page": 9}).status_code, 404)

    def test_a_page_costs_two_queries(self):
        with self.assertNumQueries(2):
            self.ids(filter='["and", ["exact", "tags", "red"], ["none", "loans", []]]', search="sea re")

    def test_a_spec_at_the_limits_runs(self):
        for text in [
            nested(64),
            json.dumps(["or", *[OK] * 10_000]),
            json.dumps(["in", "id", list(range(100_000))]),
        ]:
            self.assertEqual(self.post(text).json()["count"], 4)

    def test_a_bad_spec_is_a_400_with_its_path(self):
        for text, path in [
            ('["and", [], ["exact", "title", "a\\u0000"]]', [2]),
            ('["not", ["contains", "title", "\\ud800"]]', [1]),
            ('["exact", "\\ud800", 1]', []),
            ('["gt", "pages", 2147483648]', []),
            ('["in", "author", [1e400]]', []),
            ('["gt", "pages", "1e9999"]', []),
            ('["gt", "pages", ' + "9" * 5000 + "]", []),
            ('["gt", "weight", NaN]', []),
            ('["exact", "lent", {}]', []),
            ('["exact", "title", 12345678901234567890]', []),
            ('["gt", "added", "0001-01-01T00:00+05:00"]', []),
            ('["any", "loans", ["regex", "reader__name", "("]]', [2]),
            ('[["and"], "a", 1]', []),
            ('{"title": "a"}', []),
            ('["exact", "title"', []),
            (nested(65), [1] * 65),
            (nested(100_000), []),
            (json.dumps(["or", *[OK] * 10_001]), [10_001]),
            (json.dumps(["in", "id", [1] * 100_001]), []),
        ]:
            with self.subTest(text[:60]):
                reply = self.post(text)
                self.assertEqual(
                    (reply.status_code, reply.json()["param"], reply.json()["path"]), (400, "filter", path)
                )

    @modify_settings(MIDDLEWARE={"append": "django.middleware.csrf.CsrfViewMiddleware"})
    def test_the_post_form_behind_the_csrf_check(self):
        token = "a" * 32
        client = Client(enforce_csrf_checks=True, headers={"X-CSRFToken": token})
        client.cookies["csrftoken"] = token
        self.assertEqual(client.post(self.post_url, {"filter": OK}, "application/json").json()["count"], 4)
        self.assertEqual(client.post(self.post_url, {"filter": '["gt","id",1]'}).json()["count"], 3)

    def test_other_bad_parameters_are_named(self):
        for query, param in [
            ("filter=[]&filter=[]", "filter"),
            ('filter=["exact","title","caf%E9"]', "filter"),
            ("search=%00", "search"),
            ("ordering=author__password", "ordering"),
            ("ordering=tags", "ordering"),
            ("ordering=?", "ordering"),
        ]:
            with self.subTest(query):
                reply = self.client.get(f"{self.url}?{query}")
                self.assertEqual((reply.status_code, reply.json()["param"]), (400, param))

    def test_sqlite_refuses_what_is_too_large_for_it(self):
        self.assertEqual(list(apply_spec(Book.objects.using("lite"), ["regex", "title", "a"], books)), [])
        with self.assertRaisesRegex(SpecError, "too large for SQLite"):
            apply_spec(Book.objects.using("lite"), ["or", *[OK] * 5000], books)
        with self.assertRaisesRegex(SpecError, "too long for SQLite"):
            apply_spec(Book.objects.using("lite"), ["contains", "title", "%" * 25_000], books)

    def test_sqlite_filters_a_queryset_that_is_known_to_be_empty(self):
        self.assertEqual(list(apply_spec(Book.objects.using("lite").none(), OK, books)), [])


class RestFrameworkTests(ListTests):
    url = "/rest/"
    post_url = "/rest/query/"

    def test_the_post_form_is_a_read_and_other_posts_are_not(self):
        self.assertEqual(self.post("[]").status_code, 200)
        self.assertEqual(self.client.post("/rest/", {"title": "New"}).status_code, 403)

    def test_schema(self):
        self.assertEqual(self.client.get("/rest/schema/").json(), books.schema())


class AutoCompleteTests(TestCase):
    def test_search_paging_and_labels(self):
        al, ann, art, bal = [Person.objects.create(name=name) for name in ("Al", "Ann", "Art", "Bal")]
        for query, people, more in [
            ("term=a", [al, ann], True),
            ("term=a&page=2", [art], False),
            (f"id={bal.pk}&id=x&id={10**30}&id={al.pk}&id={art.pk}", [al, art, bal], False),
        ]:
            self.assertEqual(
                self.client.get(f"/people/?{query}").json(),
                {
                    "results": [{"id": each.pk, "text": each.name} for each in people],
                    "pagination": {"more": more},
                },
            )
        self.assertEqual(self.client.get("/people/?term=%00").status_code, 400)
