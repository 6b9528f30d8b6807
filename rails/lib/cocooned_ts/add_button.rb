# frozen_string_literal: true

module CocoonedTs
  # An Add button, and the template of the blank row that it adds.
  class AddButton
    delegate :page, :view, :association, :name, :templates, to: :@list, private: true

    # +object+ is the record for the blank row, if that is not simply a new one.
    def initialize(list, object)
      @list = list
      @record = association.blank(object)
      @kind = object && (object.try(:model_name)&.element || object.class.name.demodulize.underscore)
      @template_name = name_template
      @beside = list.adjacent_buttons.first
      list.adjacent_buttons << @template_name
    end

    def render(words, attributes)
      data = { cocooned_trigger: "add", association: name, template: @template_name, cocooned_beside: @beside }
      words ||= Words.add(@kind || name, model_name)
      view.safe_join([page.element(:button, words, { type: "button", **attributes }, **data.compact), template])
    end

    private

    def model_name
      @record.try(:model_name)&.human || name.to_s.singularize.humanize
    end

    # Two buttons of one list may add the same kind of record, with other values.
    def name_template
      row = [*@list.signature, @kind]
      key = [row, templates.keys.count { |other, _| other == row }]
      templates[key] = page.outer_templates[key] || unused_name
    end

    # The script takes the nearest template of a name, so one that is further out must not be hidden.
    def unused_name
      base = [name, @kind].compact.join("-")
      taken = templates.values + page.outer_templates.values
      [base, *(2..taken.size + 1).map { |number| "#{base}-#{number}" }].difference(taken).first
    end

    # In a tree, a blank row's own templates would never end. Its button finds the one that is further out.
    def template
      return if page.outer_templates.value?(@template_name)

      page.in_template(templates) { view.tag.template(@list.render_blank(@record), data: { name: @template_name }) }
    end
  end
end
