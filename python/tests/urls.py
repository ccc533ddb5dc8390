from django.urls import path
from rest_framework import permissions, routers, serializers, viewsets

from changelist import AllowList, AutoCompleteView, list_response
from changelist.rest_framework import ChangeListMixin

from .models import Book, Person

FIELDS = [
    *["id", "title", "note", "pages", "price", "weight", "lent", "printed", "added", "opens", "format"],
    *[
        "author",
        "author__id",
        "author__name",
        "author__born",
        "tags",
        "tags__slug",
        "loans",
        "loans__id",
        "loans__days",
    ],
    *["loans__reader", "loans__reader__name", "loans__fines", "loans__fines__id", "loans__fines__cents"],
]
books = AllowList(Book, FIELDS, search=["^title", "=author__name", "tags__slug"], allow_regex=True)


class BookSerializer(serializers.ModelSerializer):
    class Meta:
        model = Book
        fields = ["id", "title"]


class BookViewSet(ChangeListMixin, viewsets.ModelViewSet):
    queryset = Book.objects.all()
    serializer_class = BookSerializer
    permission_classes = [permissions.IsAuthenticatedOrReadOnly]
    allow_list = books


router = routers.SimpleRouter()
router.register("rest", BookViewSet)
people = AllowList(Person, ["name"], search=["^name"])

urlpatterns = [
    *router.urls,
    path(
        "plain/",
        lambda request: list_response(request, Book.objects.all(), books, lambda book: {"id": book.pk}),
    ),
    path(
        "people/",
        AutoCompleteView.as_view(queryset=Person.objects.order_by("name"), allow_list=people, page_size=2),
    ),
]
