# frozen_string_literal: true

module CocoonedTs
  module Generators
    # The plugins and languages that were asked for, and the gem's files that hold them.
    class Choice
      PLUGINS = %w[drag duplicate paste cocoon nested-form stimulus-components].freeze
      LANGUAGES = %w[de en es fr it ja nl pl pt zh].freeze

      attr_reader :plugins, :languages

      def initialize(plugins:, languages:)
        @plugins = pick("plugin", plugins, PLUGINS)
        @languages = pick("language", languages, LANGUAGES) - ["en"] # The core speaks English.
      end

      def drag?
        plugins.include?("drag")
      end

      # What to import and hand to Cocooned.use.
      def modules
        plugins.map { |name| "cocooned-ts/#{name}" } + languages.map { |name| "cocooned-ts/locales/#{name}" }
      end

      def pins
        pins = { "cocooned-ts" => "cocooned-ts/cocooned.js" }
        modules.each { |name| pins[name] = "cocooned-ts/#{File.basename(name)}.js" }
        pins["sortablejs"] = "cocooned-ts/sortablejs.js" if drag?
        pins
      end

      private

      def pick(kind, words, known)
        names = Array(words).join(",").downcase.tr("_", "-").scan(/[^,\s]+/).uniq
        unknown = names - known
        return names if unknown.empty?

        raise Thor::Error, "Unknown #{kind}: #{unknown.join(", ")}. The #{kind}s are #{known.join(", ")}."
      end
    end
  end
end
