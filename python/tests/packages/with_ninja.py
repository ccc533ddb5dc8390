from django.test import override_settings
from django.urls import path
from ninja import NinjaAPI

from changelist import SpecError, apply_list_params, error_response, list_response

from ..web.models import Film
from ..web.site import SiteTestCase, films

api = NinjaAPI()
api.add_exception_handler(SpecError, error_response)


@api.api_operation(["GET", "POST"], "/own/")
def own(request):
    return list(apply_list_params(Film.objects.all(), request, films).values("id"))


@api.api_operation(["GET", "POST"], "/async/")
async def page(request):
    return list_response(request, Film.objects.all(), films, lambda film: {"id": film.id})


@override_settings(DEBUG=True)
class NinjaTests(SiteTestCase):
    def test_rows_and_refusals(self):
        self.route(path("", api.urls))
        for url in ("/own/", "/async/"):
            with self.subTest(url):
                reply = self.client.post(url, {"filter": ["gt", "id", 2]}, "application/json")
                self.assertEqual(self.ids(reply), [3])
                with self.assertLogs("django.request"):
                    reply = self.client.get(url, {"filter": '["not", ["gt", "x", 2]]'})
                self.assertRefused(reply, "filter", "Unknown field")
                self.assertEqual(reply.json()["path"], [1])
