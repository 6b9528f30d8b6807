from django.db import models


class Order(models.Model):
    pass


class Item(models.Model):
    order = models.ForeignKey(Order, models.CASCADE, related_name="items")
    title = models.CharField(max_length=10)
    quantity = models.PositiveIntegerField(default=1)
    position = models.IntegerField(default=0)

    class Meta:
        ordering = ["position"]
