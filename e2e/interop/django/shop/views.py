from pathlib import Path

from django.forms import inlineformset_factory
from django.http import HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.urls import path
from django.views.static import serve

from .models import Item, Order

ItemFormSet = inlineformset_factory(
    Order, Item, fields=["title", "quantity"], can_order=True, extra=1,
    min_num=1, validate_min=True, max_num=6, validate_max=True,
)


def create(request):
    order = Order.objects.create()
    for position, title in enumerate(request.GET.getlist("title"), 1):
        order.items.create(title=title, position=position)
    return redirect(f"/{order.pk}")


def edit(request, pk):
    formset = ItemFormSet(request.POST or None, instance=Order.objects.get(pk=pk))
    if not formset.is_valid():
        return render(request, "order.html", {"formset": formset})

    for position, form in enumerate(formset.ordered_forms, 1):
        form.instance.position = position
    formset.save()
    return JsonResponse(list(formset.instance.items.values_list("title", "position")), safe=False)


urlpatterns = [
    path("up", lambda request: HttpResponse()),
    path("favicon.ico", lambda request: HttpResponse()),
    path("new", create),
    path("<int:pk>", edit),
    path("dist/<path:path>", serve, {"document_root": Path(__file__).resolve().parents[4] / "dist"}),
]
