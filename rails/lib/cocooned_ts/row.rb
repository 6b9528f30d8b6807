# frozen_string_literal: true

module CocoonedTs
  # One record's row, and the hidden fields that Rails and the script need in it.
  class Row
    def initialize(page, form)
      @page = page
      @form = form
      @list = form.options[:row_list]
    end

    def render(tag, attributes, &block)
      content = @page.in_row(self) { @page.view.capture(&block) } if block
      @page.element(tag, with_hidden_fields(content.to_s, tag), attributes, cocooned_item: true)
    end

    # Without +allow_destroy+, the row would leave the page and stay in the database.
    def check_removable!
      return if options.destroy_field != :_destroy || association.nil? || association.allows_destroy?

      raise Error, "Rails would keep a removed row of :#{association.name}. #{association.nested_attributes_cure}"
    end

    private

    def record
      @form.object
    end

    def options
      @list ? @list.options : Options.new
    end

    # A row may also come from a plain +fields_for+, whose builder knows its parent.
    def association
      return @list.association if @list

      owner = @form.options[:parent_builder]&.object
      name = @form.object_name.to_s[/\[(\w+)_attributes\](\[\w*\])?\z/, 1]
      Association.new(owner, name) if owner && name
    end

    # Between a table's cells, a field would not be valid HTML.
    def with_hidden_fields(content, tag)
      fields = hidden_values.filter_map { |field, value| hidden_field(field, value) unless renders?(content, field) }
      at = (content.rindex(%r{</t[dh]>}i) if %w[tr tbody].include?(tag.to_s)) || content.length
      @page.view.safe_join([content[0...at], fields, content[at..]])
    end

    def renders?(content, field)
      content.include?(%(name="#{ERB::Util.html_escape("#{@form.object_name}[#{field}]")}"))
    end

    def hidden_field(field, value)
      @form.hidden_field(field, value: value)
    end

    def hidden_values
      values = [id_field, type_field, options.position_field_of(record)].compact.index_with { |it| record.public_send(it) }
      destroy_field ? values.merge(destroy_field => record.public_send(destroy_field) || false) : values
    end

    def id_field
      options.id_field if record.try(:persisted?)
    end

    def destroy_field
      field = options.destroy_field
      field if field && record.respond_to?(field) && association&.allows_destroy? != false
    end

    # With single-table inheritance, Rails makes a new row's class from this.
    def type_field
      column = record.class.try(:inheritance_column)
      column if column && record.has_attribute?(column) && record[column].present?
    end
  end
end
