<?php
use Doctrine\Common\Collections\ArrayCollection;
use Doctrine\ORM\Mapping as ORM;
use Symfony\Component\Validator\Constraints as Assert;

#[ORM\Entity]
class Trip
{
    #[ORM\Id, ORM\GeneratedValue, ORM\Column]
    public ?int $id = null;

    #[ORM\OneToMany(targetEntity: Item::class, mappedBy: 'trip', cascade: ['persist'], orphanRemoval: true)]
    #[ORM\OrderBy(['position' => 'ASC'])]
    #[Assert\Valid]
    private $items;

    public function __construct()
    {
        $this->items = new ArrayCollection();
    }

    public function getItems()
    {
        return $this->items;
    }

    public function addItem(Item $item): void
    {
        $item->trip = $this;
        $this->items->add($item);
    }

    public function removeItem(Item $item): void
    {
        $this->items->removeElement($item);
    }

    // The same items, for a form field that is called line_items.
    public function getLineItems() { return $this->items; }
    public function addLineItem(Item $item): void { $this->addItem($item); }
    public function removeLineItem(Item $item): void { $this->removeItem($item); }
}

/** The id is in no field, so it shows which record Symfony paired a row with. */
#[ORM\Entity]
class Item
{
    #[ORM\Id, ORM\GeneratedValue, ORM\Column]
    public ?int $id = null;

    #[ORM\ManyToOne(targetEntity: Trip::class, inversedBy: 'items')]
    public $trip;

    public function __construct(
        #[ORM\Column, Assert\NotEqualTo('invalid')] public ?string $title = null,
        #[ORM\Column(type: 'integer')] public $position = null,
        #[ORM\Column(type: 'json')] public array $notes = [],
    ) {
    }
}
