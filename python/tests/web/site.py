"""A list of films, and a way for each test to route its own views."""

from datetime import datetime, timezone
from types import ModuleType

from django.test import TestCase, override_settings
from rest_framework import routers, serializers, viewsets

from changelist import Allow, AllowList
from changelist.rest_framework import ChangeListMixin

from .models import Film, Studio

FIELDS = ["id", "title", "tag_line", "shown_at", Allow("made_by", autocomplete=True), "made_by__trade_name"]
films = AllowList(Film, FIELDS, search=["title", "^made_by__trade_name"])


class StudioSerializer(serializers.ModelSerializer):
    class Meta:
        model = Studio
        fields = ["studio_no", "trade_name"]


class FilmSerializer(serializers.ModelSerializer):
    made_by = StudioSerializer(read_only=True)

    class Meta:
        model = Film
        fields = ["id", "title", "shown_at", "made_by"]


class BareViewSet(viewsets.ModelViewSet):
    queryset = Film.objects.all()
    serializer_class = FilmSerializer
    allow_list = films


class FilmViewSet(ChangeListMixin, BareViewSet):
    pass


class SiteTestCase(TestCase):
    @classmethod
    def setUpTestData(cls):
        for id, title, studio, hour in [
            (1, "Alien", "Fox", 20),
            (2, "Brazil", "Embassy", 3),
            (3, "Cube", "Odeon", 9),
        ]:
            Film.objects.create(
                id=id,
                title=title,
                tag_line=f"line{id}",
                shown_at=datetime(2024, 12, 19, hour, tzinfo=timezone.utc),
                made_by=Studio.objects.create(studio_no=id * 10, trade_name=studio),
                is_public=id != 3,
            )

    def route(self, *patterns):
        urls = ModuleType("urls")
        urls.urlpatterns = list(patterns)
        routed = override_settings(ROOT_URLCONF=urls)
        routed.enable()
        self.addCleanup(routed.disable)

    def serve(self, base=FilmViewSet, router=None, prefix="films", **attributes):
        router = router or routers.DefaultRouter()
        router.register(prefix, type("View", (base,), attributes), "rows")
        self.route(*router.urls)

    def ids(self, reply):
        self.assertEqual(reply.status_code, 200, reply.content)
        data = reply.json()
        return [row["id"] for row in (data if isinstance(data, list) else data["results"])]

    def assertRefused(self, reply, param, words=""):
        self.assertEqual((reply.status_code, reply.json().get("param")), (400, param), reply.content)
        self.assertIn(words, reply.json()["detail"])
