from rest_framework import authentication, serializers, viewsets

from changelist import Allow, AllowList, Export, Tallies, bulk_action
from changelist.rest_framework import ChangeListMixin

from .models import Film, Screening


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


class CertificateSerializer(serializers.Serializer):
    certificate = serializers.ChoiceField(Film._meta.get_field("certificate").choices)


def is_editor(request):
    """There is no login here, so anyone is one who does not say otherwise."""
    return request.COOKIES.get("role") != "guest"


class FilmViewSet(ChangeListMixin, viewsets.ModelViewSet):
    queryset = Film.objects.all()
    serializer_class = FilmSerializer
    authentication_classes = [Visitor]
    allow_list = AllowList(
        Film,
        [
            "title",
            Allow("director", autocomplete=True),
            "director__name",
            "director__films__title",
            "director__films__rating",
            "certificate",
            "released",
            "rating",
            "votes",
        ],
        search=["title", "director__name"],
        allow_expressions=True,
        tally=Tallies(
            by=["title", "director", "director__name", "certificate", "released", "rating", "votes"],
            totals=["released", "rating", "votes"],
        ),
        export=Export(max_rows=1_000_000),
    )

    def get_queryset(self):
        films = super().get_queryset()
        return films if "careless" in self.request.query_params else films.select_related("director")

    @bulk_action(permission=is_editor, label="Set certificate", fields=CertificateSerializer)
    def certify(self, request, queryset, data):
        queryset.update(certificate=data["certificate"])

    @bulk_action(permission=is_editor, label="Clear votes", dangerous=True)
    def clear_votes(self, request, queryset):
        queryset.update(votes=None)


class ScreeningSerializer(serializers.ModelSerializer):
    class Meta:
        model = Screening
        fields = [
            "id",
            "name",
            "film",
            "guests",
            "starts",
            "hall",
            "price",
            "on_sale",
            "notes",
            "handout",
            "position",
        ]

    def validate_position(self, position):
        old = self.instance
        if old and old.on_sale and old.position not in (None, position):
            raise serializers.ValidationError(f"“{old.name}” is on sale, so it keeps its place.")
        return position

    def validate(self, data):
        on_sale, starts = (
            data.get(name, getattr(self.instance, name, None)) for name in ("on_sale", "starts")
        )
        if on_sale and not starts:
            raise serializers.ValidationError("A screening needs a start before it goes on sale.")
        return data


class ScreeningViewSet(viewsets.ModelViewSet):
    queryset = Screening.objects.prefetch_related("guests")
    serializer_class = ScreeningSerializer
    authentication_classes = [Visitor]


class TimetableViewSet(ChangeListMixin, viewsets.ReadOnlyModelViewSet):
    """Its serializer sends the film and the guests as bare keys, and it has no search."""

    queryset = Screening.objects.prefetch_related("guests").order_by("starts")
    serializer_class = ScreeningSerializer
    allow_list = AllowList(
        Screening,
        [Allow("film", autocomplete=True), Allow("guests", autocomplete=True), "starts", "hall", "price"],
        allow_expressions=True,
    )
