from django.forms import BaseInlineFormSet, ModelForm, inlineformset_factory

from .models import Item, Note, Order, Part


class AlwaysSavedForm(ModelForm):
    def has_changed(self):
        return True


class AlwaysOrderedFormSet(BaseInlineFormSet):
    def add_fields(self, form, index):
        super().add_fields(form, index)
        form.fields["ORDER"].initial = (index or 0) + 1


NoteFormSet = inlineformset_factory(Part, Note, fields=["title"], extra=0)


class NestingFormSet(BaseInlineFormSet):
    def add_fields(self, form, index):
        super().add_fields(form, index)
        form.nested = NoteFormSet(
            form.data if form.is_bound else None, instance=form.instance, prefix=f"{form.prefix}-notes"
        )

    def is_valid(self):
        return super().is_valid() and all(form.nested.is_valid() for form in self.forms)

    def save(self):
        super().save()
        for form in self.forms:
            form.nested.save()


def items(**options):
    return inlineformset_factory(
        Order, Item, **{"fields": ["title", "quantity"], "can_order": True, "extra": 1, **options}
    )


FORMSETS = {
    "usual": items(min_num=1, validate_min=True, max_num=6, validate_max=True),
    "extras": items(extra=3),
    "undeletable": items(extra=3, can_delete=False),
    "unordered": items(extra=0, can_order=False, can_delete=False, fields=["title", "doc"]),
    "cured": items(form=AlwaysSavedForm, formset=AlwaysOrderedFormSet, fields=["quantity"], extra=0),
    "dated": inlineformset_factory(Order, Part, fields=["title", "made"], can_order=True, extra=2),
    "dates": inlineformset_factory(Order, Part, fields=["made"], extra=0),
    "nested": inlineformset_factory(Order, Part, formset=NestingFormSet, fields=["title"], extra=0),
}
