from django.core.exceptions import ValidationError
from django.db import models
from django.utils import timezone


class Order(models.Model):
    pass


class Item(models.Model):
    order = models.ForeignKey(Order, models.CASCADE, related_name="items")
    title = models.CharField(max_length=10)
    quantity = models.PositiveIntegerField(default=1)
    position = models.IntegerField(default=0)
    doc = models.FileField(blank=True)

    class Meta:
        ordering = ["position"]

    def clean(self):
        if self.title == "bad":
            raise ValidationError("No good")


class Part(models.Model):
    """Its key is not called id, and one default is a callable."""

    code = models.AutoField(primary_key=True)
    order = models.ForeignKey(Order, models.CASCADE, related_name="parts")
    title = models.CharField(max_length=10)
    made = models.DateTimeField(default=timezone.now)


class Note(models.Model):
    number = models.AutoField(primary_key=True)
    part = models.ForeignKey(Part, models.CASCADE, related_name="notes")
    title = models.CharField(max_length=10)
