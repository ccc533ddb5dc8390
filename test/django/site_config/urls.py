from django.conf import settings
from django.http import HttpResponse
from django.urls import include, path
from django.views.decorators.csrf import ensure_csrf_cookie
from rest_framework.routers import SimpleRouter

from changelist import AllowList, AutoCompleteView
from films.api import FilmViewSet
from films.models import Person

router = SimpleRouter()
router.register("films", FilmViewSet)

people = AutoCompleteView.as_view(
    queryset=Person.objects.all(), allow_list=AllowList(Person, ["name"], search=["name"])
)


@ensure_csrf_cookie
def page(request):
    return HttpResponse((settings.BUILD / "app/index.html").read_bytes())


urlpatterns = [path("", page), path("api/people/", people), path("api/", include(router.urls))]
