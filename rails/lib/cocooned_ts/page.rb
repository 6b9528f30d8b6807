# frozen_string_literal: true

module CocoonedTs
  # What the helpers of one view know of each other.
  class Page
    attr_reader :view

    # The row that is being rendered, for a +row_button+ inside it.
    attr_reader :row

    # While a blank row is being rendered, the templates of its list and of the lists around that.
    attr_reader :outer_templates

    def initialize(view)
      @view = view
      @lists = {}
      @outer_templates = {}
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

    def in_template(templates)
      outer = @outer_templates
      @outer_templates = outer.merge(templates)
      yield
    ensure
      @outer_templates = outer
    end

    # An element with the caller's attributes, and with +data+ attributes of our own.
    def element(name, content, attributes, **data)
      attributes = attributes.symbolize_keys
      view.content_tag(name, content, attributes.merge(data: data.merge(attributes[:data].to_h.symbolize_keys)))
    end
  end
end
