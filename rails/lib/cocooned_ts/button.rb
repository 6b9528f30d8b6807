# frozen_string_literal: true

module CocoonedTs
  # A button for any action but Add.
  class Button
    ACTIONS = %i[remove restore undo up down drag duplicate].freeze

    def initialize(page, action)
      @page = page
      @action = action.to_sym
    end

    def render(words, attributes)
      unless ACTIONS.include?(@action)
        raise Error, "There is no row_button :#{@action}. Use :#{ACTIONS.join(", :")}, or add_row_button."
      end

      @page.row&.check_removable! if @action == :remove
      words ||= Words.action(@action)
      @page.element(:button, words, { type: "button", **attributes }, cocooned_trigger: @action)
    end
  end
end
