# frozen_string_literal: true

module CocoonedTs
  # The view helpers. None calls another, because an app may have its own +rows_for+ or +add_row_button+.
  module Helper
    # A whole list: its container, its rows, and an Add button with the blank row that it adds.
    #
    #   <%= row_list form, :stops, reorderable: true %>
    def row_list(form, name, **options, &row)
      Container.new(cocooned_ts_page, form, name, options, row).render
    end

    # A list's rows alone, for a table or any other layout. Each is the block, or else a partial such as +_stop+.
    #
    #   <tbody><%= rows_for form, :lines %></tbody>
    def rows_for(form, name, **options, &row)
      cocooned_ts_page.list(form, name).configure(options, row).render_rows
    end

    # A list's Add button, with its blank row. That is rendered as +rows_for+ was told, unless it is told again here.
    # A block that takes a form builder is the row. Any other has the button's words.
    #
    #   <%= add_row_button form, :blocks, "Add a quote", object: Quote.new, class: "button" %>
    def add_row_button(form, name, words = nil, object: nil, **options, &block)
      row = block unless block&.arity&.zero?
      words = capture(&block) if block && !row
      list = cocooned_ts_page.list(form, name).dup.configure(options.extract!(*List::KEYS), row)
      AddButton.new(list, object).render(words, options)
    end

    # One row, with the hidden +id+, +_destroy+ and position fields that the block lacks.
    #
    #   <%= row_tag form, tag: :tr, class: "line" do %>
    def row_tag(form, tag: :div, **attributes, &content)
      Row.new(cocooned_ts_page, form).render(tag, attributes, &content)
    end

    # A button for +:remove+, +:restore+, +:undo+, +:up+, +:down+, +:drag+ or +:duplicate+.
    #
    #   <%= row_button :remove, "Take out", data: { turbo_confirm: "Sure?" } %>
    def row_button(action, words = nil, **attributes, &block)
      Button.new(cocooned_ts_page, action).render(block ? capture(&block) : words, attributes)
    end

    private

    def cocooned_ts_page
      @cocooned_ts_page ||= Page.new(self)
    end
  end
end
