<p data-cocooned-item>
  <input name="items[{{ $index }}][id]" value="{{ $item['id'] ?? '' }}" type="hidden">
  <input name="items[{{ $index }}][title]" value="{{ $item['title'] ?? '' }}" aria-label="Title">
  @error("items.$index.title") <strong>{{ $message }}</strong> @enderror
  <button type="button" data-cocooned-trigger="up">Up</button>
  <button type="button" data-cocooned-trigger="remove">Remove</button>
</p>
