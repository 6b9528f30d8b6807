# frozen_string_literal: true

module CocoonedTs
  # What +row_list+ renders: the rows, and one element with the list's own buttons. New rows go in front of that.
  class Container
    KEYS = %i[object add undo paste id class data html].freeze

    def initialize(page, form, name, options, block)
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
      objects = Array.wrap(@own[:object]).presence || [nil]
      all = objects.map { |object| button(:add, true) { AddButton.new(@list, object) } }
      all << button(:undo, false) { Button.new(@page, :undo) }
      @page.view.tag.div(@page.view.safe_join(all.compact, " ")) if all.any?
    end

    # The option is false for no button, true for the usual one, its words, or its attributes with +words:+ among them.
    def button(option, default)
      case (setting = @own.fetch(option, default))
      when true then yield.render(nil, {})
      when String then yield.render(setting, {})
      when Hash then yield.render(setting[:words], setting.except(:words))
      end
    end
  end
end
