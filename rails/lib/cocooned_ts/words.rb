# frozen_string_literal: true

require "yaml"

module CocoonedTs
  # The buttons' words. An app's own translations win. Ours are not on I18n's load path, where they would become
  # nine more +available_locales+.
  module Words
    BUILT_IN = YAML.load_file(File.expand_path("words.yml", __dir__)).freeze

    class << self
      def action(action)
        I18n.t(action, scope: :row_button, default: built_in(action))
      end

      # +key+ is the association's name, or the kind of record. German writes its nouns with a capital.
      def add(key, model)
        I18n.t(key, scope: :add_row, default: [:default, built_in(:add)], model: model.downcase, Model: model)
      end

      private

      def built_in(action)
        language = I18n.locale.to_s[/\A[a-z]+/]
        BUILT_IN.fetch(language, BUILT_IN["en"]).fetch(action.to_s)
      end
    end
  end
end
