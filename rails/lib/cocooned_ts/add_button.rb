# frozen_string_literal: true

module CocoonedTs
  # An Add button, and the template of the blank row that it adds.
  class AddButton
    delegate :page, :view, :association, :name, :template_names, to: :@list, private: true

    # +object+ is the record for the blank row, if that is not simply a new one.
    def initialize(list, object)
      @list = list
      @record = association.blank(object)
      @kind = object && object.class.name.demodulize.underscore
    end

    def render(words, attributes)
      template_name = next_template_name
      data = { cocooned_trigger: "add", association: name, template: template_name, cocooned_beside: template_names.first }
      template_names << template_name
      words ||= Words.add(@kind || name, model_name)
      view.safe_join([page.element(:button, words, { type: "button", **attributes }, **data.compact), template(template_name)])
    end

    private

    def model_name
      @record.try(:model_name)&.human || name.to_s.singularize.humanize
    end

    def next_template_name
      base = [name, @kind].compact.join("-")
      template_names.include?(base) ? "#{base}-#{template_names.size + 1}" : base
    end

    # In a tree, a blank row gets no template of its own. Its button finds the one that the row was made from.
    def template(template_name)
      page.in_template([association.owner.class, template_name]) do
        view.tag.template(@list.render_blank(@record), data: { name: template_name })
      end
    end
  end
end
