<script src="/dist/cocooned.min.js"></script>
<form method="post">
  @csrf
  <div data-cocooned-options='{"removal": "omit", "indices": "sequential"}'>
    @foreach (session()->hasOldInput() ? old('items', []) : $items as $index => $item)
      @include('item')
    @endforeach
    <template data-name="item">@include('item', ['index' => 'NEW', 'item' => []])</template>
    <button type="button" data-cocooned-trigger="add" data-template="item" data-placeholder="NEW">Add an item</button>
  </div>
  <button>Save</button>
</form>
