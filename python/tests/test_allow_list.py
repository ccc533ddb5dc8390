import json
import uuid

from django.core.exceptions import ImproperlyConfigured
from django.db.models import Q
from django.test import RequestFactory, TestCase
from django.utils.translation import gettext_lazy

from changelist import Allow, AllowList, SpecError, apply_list_params, apply_spec

from .models import Book, Card, Library, Loan, Person, Place, Profile, Route, Shift, Tag


class AllowListTests(TestCase):
    @classmethod
    def setUpTestData(cls):
        cls.zed, cls.ann = Person.objects.create(name="Zed"), Person.objects.create(name="Ann", password="x")
        for title, author in [("z", cls.zed), ("a", cls.ann), ("none", None)]:
            Book.objects.create(title=title, author=author, pages=1)

    def titles(self, spec, allow_list):
        return sorted(book.title for book in apply_spec(Book.objects.all(), spec, allow_list))

    def test_the_order_of_entries_does_not_matter_where_a_key_is_a_relation(self):
        Profile.objects.bulk_create(Profile(person=person) for person in (self.zed, self.ann))
        for key in ("person", "pk"):
            entries = ["person__name", Allow("person__id", lookups=["gt"]), key]
            for listed in (entries, entries[::-1]):
                allow_list = AllowList(Profile, listed)
                spec = ["and", ["exact", "person__name", "Ann"], ["gt", "person__id", 0]]
                found = apply_spec(Profile.objects.all(), spec, allow_list)
                self.assertEqual([each.person for each in found], [self.ann])
                self.assertEqual(set(allow_list.schema()["person"]["fields"]), {"id", "name"})

    def test_a_middle_row_that_leads_nowhere_is_no_related_row(self):
        home = Library.objects.create(code="home")
        for id, drivers in enumerate([[self.ann, None], [None], [self.ann, self.zed], [self.zed]], 1):
            route = Route.objects.create(id=id, home=home)
            Shift.objects.bulk_create(Shift(route=route, driver=driver) for driver in drivers)
        for scopes, without, others in [({}, [2], [1, 3, 4]), ({Person: Q(name="Ann")}, [2, 4], [1, 3])]:
            allow_list = AllowList(Route, ["drivers", "drivers__name"], scopes=scopes)
            for spec, ids in [
                (["isnull", "drivers", True], without),
                (["isnull", "drivers__name", True], without),
                (["none", "drivers", []], without),
                (["not", ["isnull", "drivers__name", True]], others),
                (["exact", "drivers", self.zed.id], [] if scopes else [3, 4]),
            ]:
                with self.subTest(spec=spec, scopes=scopes):
                    found = apply_spec(Route.objects.order_by("id"), spec, allow_list)
                    self.assertEqual([route.id for route in found], ids)

    def test_only_what_is_listed_can_be_asked(self):
        allow_list = AllowList(
            Book, ["author__name", Allow("added", lookups=["year"]), Allow("note", lookups=[])]
        )
        for spec in [
            ["startswith", "author__password", "x"],
            ["exact", "title", "a"],
            ["exact", "pk", 1],
            ["exact", "author", 1],
            ["gt", "author__pk", 0],
            ["regex", "author__name", "a"],
            ["gt", "added__year", 1],
            ["exact", "added__month", 1],
            ["exact", "note", None],
            ["exact", "_connector", "OR"],
            ["password__startswith", "author", "x"],
            ["any", "loans", []],
        ]:
            with self.subTest(spec), self.assertRaises(SpecError) as caught:
                self.titles(["not", spec], allow_list)
            self.assertEqual(caught.exception.path, [1])
        self.assertEqual(self.titles(["isnull", "author", True], allow_list), ["none"])

    def test_an_error_does_not_tell_of_fields_that_are_not_listed(self):
        with self.assertRaises(SpecError) as caught:
            self.titles(["exact", "author__passwor", "x"], AllowList(Book, ["author__name"]))
        self.assertNotIn("password", str(caught.exception))

    def test_friendly_names(self):
        fields = [Allow("writer", path="author__name"), Allow("by", path="author"), "by__name"]
        spec = ["or", ["exact", "writer", "Ann"], ["exact", "by__name", "Zed"]]
        self.assertEqual(self.titles(spec, AllowList(Book, fields)), ["a", "z"])

    def test_a_row_with_a_null_key_is_not_lost(self):
        spec = [
            "or",
            ["and", ["exact", "author__name", "y"], ["gt", "pages", 0]],
            ["not", ["exact", "author__name", "Ann"]],
        ]
        self.assertEqual(self.titles(spec, AllowList(Book, ["author__name", "pages"])), ["none", "z"])

    def test_the_order_does_not_give_away_rows_out_of_scope(self):
        allow_list = AllowList(Book, ["author__name"], scopes={Person: Q(name="Zed")})
        request = RequestFactory().get("/?ordering=author__name")
        rows = apply_list_params(Book.objects.all(), request, allow_list)
        self.assertEqual([book.title for book in rows], ["z", "a", "none"])

    def test_reverse_relations_and_uuid_keys(self):
        token = uuid.uuid4()
        Card.objects.create(token=token, holder=self.ann)
        Book.objects.get(title="z").tags.add(Tag.objects.create(slug="t"))
        people = AllowList(Person, ["card", "books__tags__books__title"])
        for spec, person in [
            (["exact", "card", str(token)], self.ann),
            (["exact", "books__tags__books__title", "z"], self.zed),
        ]:
            self.assertEqual(list(apply_spec(Person.objects.all(), spec, people)), [person])
        with self.assertRaisesRegex(SpecError, "not a valid UUID"):
            apply_spec(Person.objects.all(), ["exact", "card", "7"], people)

    def test_sorting_by_a_relation_with_nothing_in_scope_keeps_the_rows(self):
        allow_list = AllowList(Book, ["author__name"], scopes={Person: Q(pk__in=[])})
        request = RequestFactory().get("/?ordering=author__name")
        rows = apply_list_params(Book.objects.all(), request, allow_list)
        self.assertEqual([book.title for book in rows], ["z", "a", "none"])

    def test_uuids_can_be_compared_where_that_is_allowed(self):
        cards = [Card.objects.create(token=uuid.UUID(int=who.pk), holder=who) for who in (self.zed, self.ann)]
        allow_list = AllowList(Card, [Allow("token", lookups=["gt"])])
        spec = ["gt", "token", str(cards[0].token)]
        self.assertEqual(list(apply_spec(Card.objects.all(), spec, allow_list)), cards[1:])

    def test_a_through_model_that_points_at_another_column_than_the_key(self):
        on, _ = Library.objects.create(code="on"), Place.objects.create(code="off")
        Route.objects.create(home=on).places.add(on)
        places = apply_spec(Place.objects.all(), ["isnull", "route", False], AllowList(Place, ["route"]))
        self.assertEqual([place.code for place in places], ["on"])

    def test_a_child_model_has_the_key_that_its_rows_show(self):
        routes = [Route.objects.create(home=Library.objects.create(code=code)) for code in "ab"]
        allow_list = AllowList(Route, ["home"])
        home = allow_list.schema()["home"]
        self.assertEqual((home["pk"], home["fields"]["id"]["type"]), ("id", "integer"))
        spec = ["exact", "home", routes[1].home_id]
        self.assertEqual(list(apply_spec(Route.objects.all(), spec, allow_list)), routes[1:])

    def test_a_bad_search_field_is_blamed_on_the_list_and_not_on_the_reader(self):
        request = RequestFactory().get("/")
        for path in ("note", "printed"):
            with self.assertRaisesRegex(ImproperlyConfigured, path):
                apply_list_params(Book.objects.all(), request, AllowList(Book, ["printed"], search=[path]))

    def test_a_bad_list_is_refused_when_it_is_made(self):
        for model, path in [(Book, "titel"), (Book, "title__name"), (Card, "extra")]:
            with self.assertRaisesRegex(ImproperlyConfigured, path):
                AllowList(model, [path])

    def test_how_the_builder_offers_a_field_is_sent_only_where_it_is_declared(self):
        shown = {"group": gettext_lazy("Size"), "description": gettext_lazy("In all")}
        fields = [Allow("pages", default_operator="lte", **shown), Allow("author", group="People"), "title"]
        schema = json.loads(json.dumps(AllowList(Book, fields).schema()))
        declared = {"group": "Size", "description": "In all", "defaultOperator": "lte"}
        self.assertEqual(
            schema["pages"], {"type": "integer", "label": "Page count", "nullable": True, **declared}
        )
        self.assertEqual(schema["author"]["group"], "People")
        self.assertEqual(schema["title"], {"type": "text", "label": "Title"})

    def test_schema(self):
        fields = ["pages", "format", Allow("author", label="By", autocomplete="/people/"), "loans__days"]
        key = {"type": "integer", "label": "ID"}
        choices = [{"value": "hb", "label": "Hardback"}, {"value": "pb", "label": "Paperback"}]
        self.assertEqual(
            AllowList(Book, fields, scopes={Loan: Q(days=1)}).schema(),
            {
                "pages": {"type": "integer", "label": "Page count", "nullable": True},
                "format": {"type": "text", "label": "Format", "choices": choices},
                "author": {
                    **{
                        "type": "relation",
                        "label": "By",
                        "nullable": True,
                        "pk": "id",
                        "autocomplete": "/people/",
                    },
                    "fields": {"id": {**key, "lookups": ["exact", "in", "isnull"]}},
                },
                "loans": {
                    **{"type": "relation", "label": "Loans", "many": True, "pk": "id"},
                    "fields": {
                        "id": {**key, "lookups": ["isnull"]},
                        "days": {"type": "integer", "label": "Days", "nullable": True},
                    },
                },
            },
        )
