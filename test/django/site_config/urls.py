from django.conf import settings
from django.http import HttpResponse
from django.urls import include, path
from django.views.decorators.csrf import ensure_csrf_cookie
from rest_framework.routers import SimpleRouter

from changelist import AllowList, AutoCompleteView
from films.api import FilmViewSet, ScreeningViewSet, TimetableViewSet
from films.models import Film, Person

router = SimpleRouter()
router.register("films", FilmViewSet)
router.register("screenings", ScreeningViewSet)
router.register("timetable", TimetableViewSet, basename="timetable")

people = AutoCompleteView.as_view(
    queryset=Person.objects.all(), allow_list=AllowList(Person, ["name"], search=["name"])
)
titles = AutoCompleteView.as_view(
    queryset=Film.objects.order_by("title", "id"), allow_list=AllowList(Film, ["title"], search=["title"])
)


@ensure_csrf_cookie
def page(request):
    return HttpResponse((settings.BUILD / "app/index.html").read_bytes())


urlpatterns = [
    path("", page),
    path("programme/", page),
    path("timetable/", page),
    path("certificates/", page),
    path("api/people/", people),
    path("api/titles/", titles),
    path("api/", include(router.urls)),
]
