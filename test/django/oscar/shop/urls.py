from django.conf import settings
from django.http import HttpResponse
from django.urls import include, path
from rest_framework.routers import DefaultRouter

from shop.api import CustomerViewSet, FlatOrderViewSet, NestedOrderViewSet, OrderViewSet, RegularViewSet

router = DefaultRouter()
router.register("orders", OrderViewSet)
router.register("nested-orders", NestedOrderViewSet, basename="nested-order")
router.register("flat-orders", FlatOrderViewSet, basename="flat-order")
router.register("customers", CustomerViewSet)
router.register("regulars", RegularViewSet, basename="regular")


def page(request, name):
    return HttpResponse((settings.BUILD / "shop/index.html").read_bytes())


urlpatterns = [path("api/", include(router.urls)), path("<name>/", page)]
