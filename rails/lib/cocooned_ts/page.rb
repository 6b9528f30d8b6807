# frozen_string_literal: true

module CocoonedTs
  # What the helpers of one view know of each other.
  class Page
    attr_reader :view

    # The row that is being rendered, for a +row_button+ inside it.
    attr_reader :row

    def initialize(view)
      @view = view
      @lists = {}
      @open_templates = []
    end

    # The list that +rows_for+ and +add_row_button+ share.
    def list(form, name)
      @lists[[form, name.to_sym]] ||= List.new(self, form, name)
    end

    def in_row(row)
      outer = @row
      @row = row
      yield
    ensure
      @row = outer
    end

    # Yields, unless the same template is being rendered further out. In a tree, that would never end.
    def in_template(key)
      return if @open_templates.include?(key)

      begin
        @open_templates.push(key)
        yield
      ensure
        @open_templates.pop
      end
    end

    # An element with the caller's attributes, and with +data+ attributes of our own.
    def element(name, content, attributes, **data)
      attributes = attributes.symbolize_keys
      view.content_tag(name, content, attributes.merge(data: data.merge(attributes[:data].to_h.symbolize_keys)))
    end
  end
end
