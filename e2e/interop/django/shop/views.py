from pathlib import Path

from django import get_version
from django.http import HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.urls import path
from django.views.static import serve

from .forms import FORMSETS
from .models import Order


def create(request):
    order = Order.objects.create()
    for position, title in enumerate(request.GET.getlist("title"), 1):
        order.items.create(title=title, position=position, doc=request.GET.get("doc", ""))
    for title in request.GET.getlist("part"):
        part = order.parts.create(title=title)
        for note in request.GET.getlist("note"):
            part.notes.create(title=note)
    return redirect(f"/{order.pk}?{request.GET.urlencode()}")


def edit(request, pk):
    order = Order.objects.get(pk=pk)
    initial = [{"title": title} for title in request.GET.getlist("initial")]
    formset = FORMSETS[request.GET.get("formset", "usual")](
        request.POST or None, request.FILES or None, instance=order, initial=initial
    )
    if not formset.is_valid():
        return render(request, request.GET.get("page", "order") + ".html", {"formset": formset})

    if formset.can_order:
        for position, form in enumerate(formset.ordered_forms, 1):
            form.instance.position = position
    formset.save()
    parts = [
        [part.title, *part.notes.order_by("pk").values_list("title", flat=True)] for part in order.parts.order_by("pk")
    ]
    return JsonResponse([*order.items.values_list("title", "position"), *parts], safe=False)


urlpatterns = [
    path("version", lambda request: HttpResponse(get_version())),
    path("favicon.ico", lambda request: HttpResponse()),
    path("new", create),
    path("<int:pk>", edit),
    path("dist/<path:path>", serve, {"document_root": Path(__file__).resolve().parents[4] / "dist"}),
]
