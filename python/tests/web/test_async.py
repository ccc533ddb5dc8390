from django.urls import path
from django.utils import timezone

from changelist import list_response, names_response

from .models import Film
from .site import SiteTestCase, films


async def page(request):
    with timezone.override("America/Lima"):
        return list_response(request, Film.objects.all(), films, lambda film: {"id": film.made_by.pk})


async def names(request):
    return names_response(request, Film.objects.all(), films)


class AsyncViewTests(SiteTestCase):
    def setUp(self):
        self.route(path("films/", page), path("names/", names))

    async def test_under_asgi(self):
        reply = await self.async_client.get("/films/", {"filter": '["exact", "shown_at__day", 18]'})
        self.assertEqual((self.ids(reply), reply.json()["timezone"]), ([20], "America/Lima"))
        self.assertIn("America/Lima", reply["X-Changelist"])
        self.assertRefused(await self.async_client.get("/films/?ordering=x"), "ordering")
        self.assertEqual((await self.async_client.get("/films/?page=9")).status_code, 404)
        self.assertEqual(self.ids(await self.async_client.get("/names/?path=made_by&term=fox")), [10])

    def test_under_wsgi_and_the_site_cache(self):
        cache = [f"django.middleware.cache.{name}CacheMiddleware" for name in ("Update", "FetchFrom")]
        with self.settings(MIDDLEWARE=cache):
            self.assertEqual(self.ids(self.client.get("/films/")), [10, 20, 30])
            with self.assertNumQueries(0):
                self.assertEqual(self.ids(self.client.get("/films/")), [10, 20, 30])
