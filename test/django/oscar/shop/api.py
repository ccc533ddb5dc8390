from django.contrib.auth.models import User
from django.db.models import Count, Q, Sum
from oscar.core.loading import get_model
from rest_framework import serializers, viewsets

from changelist import Allow, AllowList, Tallies
from changelist.rest_framework import ChangeListMixin, RelatedCount

Order = get_model("order", "Order")


class OrderSerializer(serializers.ModelSerializer):
    class Meta:
        model = Order
        fields = "__all__"


class OrderViewSet(ChangeListMixin, viewsets.ReadOnlyModelViewSet):
    queryset = Order.objects.all()
    serializer_class = OrderSerializer
    allow_list = AllowList(
        Order,
        [
            "number",
            "date_placed",
            Allow("user", autocomplete=True),
            "user__username",
            "user__email",
            Allow("site", autocomplete=True),
            "status",
            "total_incl_tax",
            "guest_email",
            "shipping_address__country__printable_name",
            "lines__title",
            "lines__line_price_incl_tax",
            "user__orders__status",
        ],
        allow_expressions=True,
        search=["=number", "user__email", "guest_email", "lines__title"],
        tally=Tallies(
            by=["status", "user", "user__username", "date_placed", "total_incl_tax", "lines__title"],
            totals=["total_incl_tax"],
        ),
    )


class BuyerSerializer(serializers.ModelSerializer):
    class Meta:
        model = User
        fields = ["id", "username", "email"]


class NestedOrderSerializer(OrderSerializer):
    user = BuyerSerializer(read_only=True)


class NestedOrderViewSet(OrderViewSet):
    queryset = Order.objects.select_related("user")
    serializer_class = NestedOrderSerializer


class FlatOrderSerializer(OrderSerializer):
    user__email = serializers.CharField(source="user.email", read_only=True)


class FlatOrderViewSet(NestedOrderViewSet):
    serializer_class = FlatOrderSerializer


class CustomerSerializer(serializers.ModelSerializer):
    spent = serializers.DecimalField(12, 2, read_only=True)

    class Meta:
        model = User
        fields = ["id", "username", "email", "spent"]


class CustomerViewSet(ChangeListMixin, viewsets.ReadOnlyModelViewSet):
    queryset = User.objects.annotate(spent=Sum("orders__total_incl_tax", default=0))
    serializer_class = CustomerSerializer
    allow_list = AllowList(
        queryset,
        ["username", "email", "spent", Allow("order_count", value=Count("orders")), "orders__lines__title"],
        search=["username", "email"],
        tally=Tallies(by=["spent", "order_count", "orders__lines__title"], totals=["spent"]),
    )


class RegularSerializer(BuyerSerializer):
    orders__count = RelatedCount()

    class Meta(BuyerSerializer.Meta):
        fields = [*BuyerSerializer.Meta.fields, "orders__count"]


class RegularViewSet(ChangeListMixin, viewsets.ReadOnlyModelViewSet):
    """Customers, whose cancelled orders do not count."""

    queryset = User.objects.all()
    serializer_class = RegularSerializer
    allow_list = AllowList(
        User,
        ["username", "orders__total_incl_tax", "orders__date_placed", "orders__lines__title"],
        scopes={Order: ~Q(status="Cancelled")},
        allow_expressions=True,
    )
