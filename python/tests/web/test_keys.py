from rest_framework import routers, serializers, viewsets

from changelist import AllowList
from changelist.rest_framework import ChangeListMixin

from .models import File
from .site import SiteTestCase


class FileSerializer(serializers.ModelSerializer):
    class Meta:
        model = File
        fields = ["name"]


class FileViewSet(ChangeListMixin, viewsets.ModelViewSet):
    queryset = File.objects.all()
    serializer_class = FileSerializer
    allow_list = AllowList(File, ["name"])


class DottedKeyTests(SiteTestCase):
    def setUp(self):
        File.objects.bulk_create(File(name) for name in ("report", "report.json", "report.pdf"))

    def names(self):
        return sorted(File.objects.values_list("name", flat=True))

    def test_a_key_that_ends_like_a_format_names_its_own_row(self):
        self.serve(FileViewSet, prefix="files")
        for name in ("report.json", "report.pdf"):
            self.assertEqual(self.client.get(f"/files/{name}/").json(), {"name": name})
            self.assertEqual(self.client.delete(f"/files/{name}/").status_code, 204)
            self.assertEqual(self.client.delete(f"/files/{name}/").status_code, 404)
            self.assertEqual(self.client.get(f"/files/{name}/").status_code, 404)
        self.assertEqual(self.names(), ["report"])

    def test_a_suffix_is_refused_where_it_may_be_part_of_a_key(self):
        for trailing_slash, status in [(False, 400), (True, 204)]:
            self.serve(FileViewSet, routers.DefaultRouter(trailing_slash=trailing_slash), "files")
            File.objects.get_or_create(name="report.json")
            for method in ("GET", "DELETE"):
                reply = self.client.generic(method, "/files/report.json")
                self.assertContains(reply, "lookup_value_regex", status_code=400)
            File.objects.filter(name="report.json").delete()
            self.assertEqual(self.client.get("/files/report.json").json(), {"name": "report"})
            self.assertEqual(self.client.delete("/files/report.json").status_code, status)

    def test_the_cure_that_the_refusal_names(self):
        router = routers.DefaultRouter(trailing_slash=False)
        self.serve(FileViewSet, router, "files", lookup_value_regex="[^/]+")
        self.assertEqual(self.client.delete("/files/report.json").status_code, 204)
        self.assertEqual(self.names(), ["report", "report.pdf"])

    def test_a_number_keeps_its_suffix(self):
        self.serve()
        for url in ("/films/1.json", "/films/1.json/"):
            self.assertEqual(self.client.get(url).json()["title"], "Alien")
