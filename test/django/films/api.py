from rest_framework import authentication, serializers, viewsets

from changelist import Allow, AllowList
from changelist.rest_framework import ChangeListMixin

from .models import Film


class Visitor(authentication.SessionAuthentication):
    """There is no login here, and writes must pass the CSRF check all the same."""

    def authenticate(self, request):
        self.enforce_csrf(request)


class FilmSerializer(serializers.ModelSerializer):
    class Meta:
        model = Film
        fields = ["id", "title", "director", "certificate", "released", "rating", "votes"]

    def to_representation(self, film):
        director = film.director and {"id": film.director.id, "name": film.director.name}
        return {**super().to_representation(film), "director": director}


class FilmViewSet(ChangeListMixin, viewsets.ModelViewSet):
    queryset = Film.objects.all()
    serializer_class = FilmSerializer
    authentication_classes = [Visitor]
    allow_list = AllowList(
        Film,
        [
            "title",
            Allow("director", autocomplete="/api/people/"),
            "director__name",
            "director__films__title",
            "director__films__rating",
            "certificate",
            "released",
            "rating",
            "votes",
        ],
        search=["title", "director__name"],
    )

    def get_queryset(self):
        films = super().get_queryset()
        return films if "careless" in self.request.query_params else films.select_related("director")
