from concurrent.futures import ThreadPoolExecutor
from time import monotonic, sleep

from django import forms
from django.contrib.auth.models import Permission, User
from django.core.exceptions import ImproperlyConfigured, ValidationError
from django.db import connection, transaction
from django.db.models import Count, QuerySet, Window
from django.db.models.functions import RowNumber
from django.http import JsonResponse
from django.test import Client, RequestFactory, TransactionTestCase, override_settings
from django.urls import path
from rest_framework import permissions, serializers
from rest_framework.response import Response

from changelist import AllowList, action_response, bulk_action, description_response

from .models import File, Film, Studio
from .site import FIELDS, FilmViewSet, SiteTestCase

CHANGE = "web.change_film"
films = AllowList(Film, [*FIELDS, "made_by__film__title"], search=["title"])
signed_in = override_settings(
    MIDDLEWARE=[
        "django.contrib.sessions.middleware.SessionMiddleware",
        "django.contrib.auth.middleware.AuthenticationMiddleware",
    ],
    SESSION_ENGINE="django.contrib.sessions.backends.signed_cookies",
)


def matching(spec, count, *unticked):
    return {"filter": spec, "except": unticked, "count": count}


def marked():
    return sorted(Film.objects.filter(tag_line="marked").values_list("id", flat=True))


def mark(request, queryset):
    queryset.update(tag_line="marked")


def erase(request, queryset):
    queryset.delete()
    return "Gone."


def move(request, queryset, data):
    return queryset.update(**data)


class MoveForm(forms.Form):
    made_by = forms.ModelChoiceField(Studio.objects.filter(pk=10))
    tag_line = forms.CharField(max_length=6, required=False, initial="moved", help_text="Short.")


class MoveSerializer(serializers.Serializer):
    made_by = serializers.PrimaryKeyRelatedField(queryset=Studio.objects.filter(pk=10))
    tag_line = serializers.CharField(max_length=6, default="moved", help_text="Short.")


class Requests:
    """What holds for both kinds of view. `use` serves some functions as the list's actions."""

    databases = {"default", "lite"}

    def setUp(self):
        self.user = User.objects.create(username="ada")
        self.user.user_permissions.add(Permission.objects.get(codename="change_film"))
        self.client.force_login(self.user)
        self.use(mark)

    def post(self, selection, name="mark", query="", **more):
        url = f"/films/query/actions/{name}/{query}"
        return self.client.post(url, {"selection": selection, **more}, "application/json")

    def offered(self):
        return self.client.get("/films/schema/list/").json()["features"].get("actions")

    def assert_untouched(self, reply, status, code=None):
        self.assertEqual((reply.status_code, reply.json().get("code"), marked()), (status, code, []))

    def test_keys(self):
        self.assertEqual((self.post({"keys": [1, "3", 3]}).json(), marked()), ({"count": 2}, [1, 3]))

    def test_all_that_match_but_some(self):
        Film.objects.create(id=4, title="Cube 2")
        Film.objects.create(id=5, title="Dune")
        self.assertEqual(
            self.post(matching(["gt", "id", 1], 1, 3), query="?search=cube").json(), {"count": 1}
        )
        self.assertEqual(marked(), [4])

    def test_the_requests_zone(self):
        self.post(matching(["exact", "shown_at__day", 18], 1), query="?timezone=America/Lima")
        self.assertEqual(marked(), [2])

    def test_another_count(self):
        for selection, expected, found in [
            (matching([], 1), 1, 3),
            (matching([], 3, 1), 3, 2),
            (matching([], 0), 0, 3),
            ({"keys": [1, 9]}, 2, 1),
        ]:
            with self.subTest(selection):
                reply = self.post(selection)
                self.assert_untouched(reply, 409, "selection_changed")
                self.assertEqual(reply.json()["params"], {"expected": expected, "found": found})

    def test_no_keys_are_no_rows(self):
        self.assertEqual((self.post({"keys": []}).json(), marked()), ({"count": 0}, []))

    def test_a_row_outside_the_list(self):
        self.use(mark, queryset=Film.objects.filter(is_public=True))
        self.assert_untouched(self.post({"keys": [1, 3]}), 409, "selection_changed")

    def test_bad_selections(self):
        shapes = [None, {}, {"filter": []}, {"except": [], "count": 3}, {"keys": [1], **matching([], 3)}]
        counts = [matching([], each) for each in (True, -1, "3", None)]
        keys = [{"keys": [each]} for each in (None, True, 1.5, "x", "", [1], "\0", 10**30, "9" * 30)]
        for selection in [*shapes, *counts, *keys, matching([], 3, None)]:
            with self.subTest(selection):
                self.assert_untouched(self.post(selection), 400, "invalid_selection")
        self.assert_untouched(self.post(matching([], 3), query="?filter=[]"), 400, "invalid_selection")
        self.assert_untouched(self.post(matching(["exact", "is_public", True], 2)), 400, "unknown_field")

    def test_the_rows_are_counted_where_they_are_written(self):
        class Router:
            def db_for_write(self, model, **hints):
                return "lite" if model is Film else None

        written = Film.objects.using("lite")
        written.bulk_create(Film(id=id) for id in (1, 2))
        with self.settings(DATABASE_ROUTERS=[Router()]):
            self.assert_untouched(self.post(matching([], 3)), 409, "selection_changed")
            self.assertEqual(self.post(matching([], 1, 1)).json(), {"count": 1})
        self.assertEqual((written.get(tag_line="marked").id, marked()), (2, []))

    def test_the_limit(self):
        self.use(mark, max_rows=2)
        self.assert_untouched(self.post(matching([], 3)), 400, "selection_too_large")

    def test_any_list_can_be_updated_and_deleted(self):
        Film.objects.create(id=4, title="Aliens", made_by_id=10)
        spec = ["startswith", "made_by__film__title", "Alien"]
        for name, queryset in {
            "repeated": Film.objects.filter(made_by__film__id__gt=0),
            "distinct": Film.objects.select_related("made_by").distinct().order_by("made_by__trade_name"),
            "aggregate": Film.objects.annotate(n=Count("made_by__film")).filter(n=2).order_by("n"),
            "window": Film.objects.annotate(n=Window(RowNumber(), order_by="id")).filter(n__lt=9),
            "distinct on": Film.objects.order_by("title").distinct("title"),
            "values": Film.objects.values("id", "title"),
        }.items():
            with self.subTest(name), transaction.atomic():
                self.use(mark, erase, queryset=queryset)
                self.assertEqual((self.post(matching(spec, 2)).json(), marked()), ({"count": 2}, [1, 4]))
                self.assertEqual(self.post(matching(spec, 1, 1), "erase").json()["message"], "Gone.")
                self.assertCountEqual(Film.objects.values_list("id", flat=True), [1, 2, 3])
                transaction.set_rollback(True)

    def test_unticking_a_row_does_not_bring_in_one_that_it_hid(self):
        Film.objects.create(id=4, title="Alien")
        self.use(mark, queryset=Film.objects.order_by("title").distinct("title"))
        self.assertEqual((self.post(matching([], 2, 1)).status_code, marked()), (200, [2, 3]))

    def test_a_list_of_groups(self):
        self.use(mark, queryset=Film.objects.values("is_public").annotate(n=Count("id")))
        self.assert_untouched(self.post(matching([], 3)), 400, "unsupported_filter")

    def test_the_rows_stay_the_same_as_the_action_changes_them(self):
        def rename(request, queryset):
            queryset.update(title="Zardoz")
            Film.objects.create(id=4, title="Alien")
            mark(request, queryset)

        self.use(rename)
        self.post(matching(["exact", "title", "Alien"], 1), "rename")
        self.assertEqual(marked(), [1])

    def test_the_queryset_keeps_its_class(self):
        class Soft(QuerySet):
            def delete(self):
                self.update(tag_line="marked")

        self.use(erase, queryset=Soft(Film))
        self.post({"keys": [2]}, "erase")
        self.assertEqual(marked(), [2])

    def test_a_failure_undoes_it_all(self):
        def refuse(request, queryset):
            mark(request, queryset)
            raise ValidationError("Not today.")

        def respond(request, queryset):
            mark(request, queryset)
            return JsonResponse({}, status=400)

        self.use(refuse, respond)
        reply = self.post({"keys": [1]}, "refuse")
        self.assert_untouched(reply, 400)
        self.assertEqual(reply.json(), {"non_field_errors": ["Not today."]})
        with self.assertRaisesMessage(TypeError, "rolled back"), self.assertLogs("django.request"):
            self.post({"keys": [1]}, "respond")
        self.assertEqual(marked(), [])

    def test_the_permission(self):
        described = {"name": "mark", "label": "Mark", "confirm": True, "dangerous": False}
        self.assertEqual(self.offered(), [described])
        self.user.user_permissions.clear()
        for _ in ("signed in", "signed out"):
            self.assertEqual((self.post({"keys": [1]}).status_code, marked()), (403, []))
            self.assertEqual((self.post("bad").status_code, self.offered()), (403, None))
            self.client.logout()

    def test_a_permission_that_gives_no_verdict(self):
        self.use(mark, permission=lambda request: request.user.has_perm)
        with (
            self.assertRaisesMessage(ImproperlyConfigured, "True or False"),
            self.assertLogs("django.request"),
        ):
            self.post({"keys": [1]})

    def test_csrf(self):
        self.client = Client(enforce_csrf_checks=True)
        self.client.force_login(self.user)
        self.client.cookies["csrftoken"] = "a" * 32
        reply = self.post({"keys": [1]})
        self.assert_untouched(reply, 403)
        self.assertIn("CSRF", reply.json()["detail"])
        self.client.defaults["HTTP_X_CSRFTOKEN"] = "a" * 32
        self.assertEqual((self.post({"keys": [1]}).status_code, marked()), (200, [1]))

    def test_only_a_post_of_json(self):
        url, body = "/films/query/actions/mark/", '{"selection": {"keys": [1]}}'
        for method in ("GET", "PUT", "DELETE"):
            self.assert_untouched(self.client.generic(method, url, body, "application/json"), 405)
        self.assert_untouched(self.client.post(url, body, "text/plain"), 415, "invalid_selection")
        self.assertEqual(self.post({"keys": [1]}, "erase").status_code, 404)

    def test_fields(self):
        self.use(move, fields=self.fields)
        choices = [{"value": 10, "label": "Studio object (10)"}]
        self.assertEqual(
            self.offered()[0]["fields"],
            {
                "made_by": {"type": "integer", "label": "Made by", "required": True, "choices": choices},
                "tag_line": {
                    **{"type": "text", "label": "Tag line", "required": False},
                    **{"default": "moved", "maxLength": 6, "helpText": "Short."},
                },
            },
        )
        reply = self.post({"keys": [2]}, "move", data={"made_by": 20, "tag_line": "too long"})
        self.assertEqual((reply.status_code, list(reply.json())), (400, ["made_by", "tag_line"]))
        self.post({"keys": [2]}, "move", data={"made_by": 10, "tag_line": "marked", "title": "Unasked"})
        self.assertEqual(
            list(Film.objects.filter(tag_line="marked").values_list("title", "made_by")), [("Brazil", 10)]
        )

    def test_another_key(self):
        File.objects.bulk_create([File("7"), File("007")])
        self.use(erase, queryset=File.objects.all(), allow_list=AllowList(File, []))
        self.post({"keys": ["007"]}, "erase")
        self.assertEqual(File.objects.get().name, "7")
        User.objects.create(username="bo")
        self.use(erase, queryset=User.objects.all(), allow_list=AllowList(User, []), key="username")
        self.post({"keys": ["bo"]}, "erase")
        self.assertEqual(User.objects.get(), self.user)


def as_action(function, skipped=0, **options):
    def action(*args):
        return function(*args[skipped:])

    action.__name__ = function.__name__
    return bulk_action(**{"permission": CHANGE, **options})(action)


@signed_in
class PlainTests(Requests, SiteTestCase):
    fields = MoveForm

    def use(self, *functions, queryset=None, allow_list=films, key="pk", **options):
        rows = Film.objects.all() if queryset is None else queryset
        actions = [as_action(each, **options) for each in functions]
        self.route(
            path(
                "films/schema/list/",
                lambda request: description_response(request, allow_list, actions=actions),
            ),
            path(
                "films/query/actions/<name>/",
                lambda request, name: action_response(request, rows, allow_list, actions, name, key=key),
            ),
        )


@signed_in
class ViewSetTests(Requests, SiteTestCase):
    fields = MoveSerializer

    def use(self, *functions, queryset=None, allow_list=films, key="pk", view=None, **options):
        rows = Film.objects.all() if queryset is None else queryset
        methods = {each.__name__: as_action(each, skipped=1, **options) for each in functions}
        self.serve(queryset=rows, allow_list=allow_list, selection_key=key, **methods, **view or {})

    def test_off_until_asked(self):
        self.serve()
        self.assertEqual((self.post({"keys": [1]}).status_code, self.offered()), (404, None))

    def test_the_views_permissions_see_a_write_and_then_the_list(self):
        seen, refused = [], []

        class Watching(permissions.BasePermission):
            def has_permission(self, request, view):
                seen.append((request.method, view.action))
                return request.method not in refused

        self.use(mark, view={"permission_classes": [Watching]})
        for method in ("GET", "POST"):
            refused[:] = [method]
            self.assert_untouched(self.post({"keys": [1]}), 403)
        self.assertEqual(seen, [("POST", "mark"), ("GET", "list"), ("POST", "mark")])
        self.assertIsNone(self.offered())

    def test_object_permissions(self):
        class PublicOnly(permissions.BasePermission):
            def has_object_permission(self, request, view, film):
                return request.method == "GET" or film.is_public

        self.use(mark, view={"permission_classes": [permissions.IsAuthenticated & PublicOnly]})
        self.assert_untouched(self.post(matching([], 3)), 403)
        self.assertEqual((self.post(matching([], 2, 3)).status_code, marked()), (200, [1, 2]))

    def test_a_queryset_that_is_narrower_for_writes(self):
        def get_queryset(view):
            return Film.objects.all() if view.request.method == "GET" else Film.objects.filter(id=1)

        self.use(mark, view={"get_queryset": get_queryset})
        self.assert_untouched(self.post({"keys": [1, 2]}), 403)
        self.assertEqual((self.post({"keys": [1]}).status_code, marked()), (200, [1]))

    def test_a_check_inside_list(self):
        self.use(mark, view={"list": lambda view, request: Response({}, status=402)})
        self.assert_untouched(self.post({"keys": [1]}), 402)

    def test_a_subclass_takes_one_away(self):
        self.serve(type("Base", (FilmViewSet,), {"mark": as_action(mark, 1)}), mark=None)
        self.assertEqual((self.post({"keys": [1]}).status_code, self.offered()), (404, None))

    def test_bad_declarations(self):
        for permission in (None, [], permissions.IsAdminUser, True):
            with self.subTest(permission), self.assertRaises(ImproperlyConfigured):
                bulk_action(permission=permission)
        with self.assertRaisesMessage(ImproperlyConfigured, '"delete_selected"'):

            class Deleting(FilmViewSet):
                @bulk_action(permission=CHANGE)
                def delete(self, request, queryset): ...


class RaceTests(TransactionTestCase):
    available_apps = ["tests.web"]

    def setUp(self):
        Film.objects.bulk_create(Film(id=id, title="Alien") for id in (1, 2))
        self.other = ThreadPoolExecutor(1)
        self.addCleanup(self.other.shutdown)
        self.addCleanup(lambda: self.other.submit(lambda: connection.close()).result())

    def act(self, function):
        body = {"selection": matching(["exact", "title", "Alien"], 2)}
        request = RequestFactory().post("/", body, "application/json")
        action = as_action(function, permission=lambda request: True)
        return action_response(
            request, Film.objects.all(), films, [action], function.__name__, check_csrf=False
        )

    def test_a_row_that_is_added_after_the_count_is_left_alone(self):
        def slow(request, queryset):
            self.other.submit(Film.objects.create, id=3, title="Alien").result()
            mark(request, queryset)

        self.assertEqual((self.act(slow).status_code, marked()), (200, [1, 2]))

    def test_no_one_else_can_change_the_rows_meanwhile(self):
        def take():
            with transaction.atomic():
                return list(Film.objects.select_for_update(skip_locked=True))

        def slow(request, queryset):
            return len(self.other.submit(take).result())

        self.assertJSONEqual(self.act(slow).content, {"count": 0})

    def test_a_row_that_leaves_the_list_while_the_lock_waits(self):
        def is_waiting():
            with connection.cursor() as cursor:
                cursor.execute("SELECT 1 FROM pg_locks WHERE pg_backend_pid() = ANY(pg_blocking_pids(pid))")
                return cursor.fetchone()

        with transaction.atomic():
            Film.objects.filter(id=2).update(title="Brazil")
            reply, deadline = self.other.submit(self.act, mark), monotonic() + 30
            while not is_waiting():
                self.assertLess(monotonic(), deadline)
                sleep(0.01)
        self.assertEqual((reply.result().status_code, marked()), (409, []))
