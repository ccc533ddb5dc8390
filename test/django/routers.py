"""Serves a plain viewset through each kind of router, on a port that it prints. Nothing is deleted."""

from wsgiref.simple_server import make_server

from django.conf import settings
from django.core.wsgi import get_wsgi_application

settings.configure(
    ROOT_URLCONF=__name__,
    ALLOWED_HOSTS=["127.0.0.1"],
    REST_FRAMEWORK={"UNAUTHENTICATED_USER": None, "DEFAULT_AUTHENTICATION_CLASSES": []},
)
application = get_wsgi_application()

SLUGS = ["report", "report.json", "report.api", "only.json", "ann@example.com", "1.2.3"]


def routes():
    # REST Framework reads the settings as it is imported.
    from rest_framework import decorators, exceptions, response, routers, viewsets

    class Plain(viewsets.ViewSet):
        def retrieve(self, request, pk, format=None):
            if pk not in SLUGS:
                raise exceptions.NotFound
            return response.Response({"slug": pk})

        destroy = retrieve

        @decorators.action(detail=True, methods=["get", "delete"])
        def photo(self, request, pk, format=None):
            return response.Response({"photo": pk})

    class Dotted(Plain):
        lookup_value_regex = "[^/]+"

    for kind in (routers.DefaultRouter, routers.SimpleRouter):
        for has_slash in (True, False):
            for viewset in (Plain, Dotted):
                router = kind(trailing_slash=has_slash)
                name = f"{kind.__name__}-{viewset.__name__}-{'slash' if has_slash else 'bare'}"
                router.register(name, viewset, basename=name)
                yield from router.urls


urlpatterns = list(routes())
server = make_server("127.0.0.1", 0, application)
print(server.server_port, flush=True)
server.serve_forever()
