# frozen_string_literal: true

module CocoonedTs
  # What +row_list+ renders: the rows, and one element with the list's own buttons. New rows go in front of that.
  class Container
    KEYS = %i[object add undo paste id class data html].freeze

    def initialize(page, form, name, options, block)
      List.check_options!(options, KEYS + List::KEYS)
      @page = page
      @own = options.slice(*KEYS)
      @list = List.new(page, form, name)
      defaults = { reorderable: false, **(@list.association.collection? ? {} : { limit: 1 }) }
      @list.configure(defaults.merge(options.except(*KEYS)), block)
      @script_options = Options.new(defaults.except(:reorderable).merge(options.slice(*Options::NAMES)))
    end

    def render
      content = @page.view.safe_join([@list.render_rows, buttons])
      attributes = @own.slice(:id, :class, :data).merge(@own[:html].to_h)
      data = { cocooned_options: @script_options.to_json, cocooned_paste: (true if @own[:paste]) }
      @page.element(:div, content, attributes, **data.compact)
    end

    private

    def buttons
      add = @own.fetch(:add, true)
      all = add ? add_buttons.map { |button| render_button(button, add) } : []
      all << render_button(Button.new(@page, :undo), @own[:undo]) if @own[:undo]
      @page.view.tag.div(@page.view.safe_join(all, " ")) if all.any?
    end

    # All are made before any is rendered, so that each blank row of a tree knows of the other kinds' templates.
    def add_buttons
      (Array.wrap(@own[:object]).presence || [nil]).map { |object| AddButton.new(@list, object) }
    end

    # The setting is true for the usual button, its words, or its attributes with +words:+ among them.
    def render_button(button, setting)
      return button.render(nil, {}) if setting == true

      attributes = setting.is_a?(Hash) ? setting.symbolize_keys : { words: setting }
      button.render(attributes[:words], attributes.except(:words))
    end
  end
end
