# frozen_string_literal: true

module CocoonedTs
  # One record's row, and the hidden fields that Rails and the script need in it.
  class Row
    def initialize(page, form)
      @page = page
      @form = form
      @list = form.options[:row_list]
      @inner_rows = []
    end

    def render(tag, attributes, &block)
      content = @page.in_row(self) { @page.view.capture(&block) } if block
      html = @page.element(tag, with_hidden_fields(content.to_s, tag), attributes, cocooned_item: true)
      @page.row&.hold(html)
      html
    end

    # Notes the markup of rows that are nested in this one.
    def hold(html)
      @inner_rows << html.to_s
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
      at = (end_of_last_cell(content) if %w[tr tbody].include?(tag.to_s)) || content.length
      @page.view.safe_join([content[0...at], fields, content[at..]])
    end

    # A <tbody> may end with a nested row, which would take the fields with it when it is removed.
    def end_of_last_cell(content)
      own = @inner_rows.reduce(content.to_str) { |rest, html| rest.sub(html, " " * html.length) }
      own.rindex(%r{</t[dh]>}i)
    end

    def renders?(content, field)
      name = [@form.object_name, *[@form.options[:index], field].compact.map { |part| "[#{part}]" }].join
      content.include?(%(name="#{ERB::Util.html_escape(name)}"))
    end

    def hidden_field(field, value)
      @form.hidden_field(field, value: value)
    end

    def hidden_values
      fields = [id_field, type_field, options.position_field_of(record)].compact
      values = fields.index_with { |field| record.public_send(field) }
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
