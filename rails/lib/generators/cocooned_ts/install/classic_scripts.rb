# frozen_string_literal: true

module CocoonedTs
  module Generators
    # Loads the scripts that start by themselves: with Sprockets' directives, or with tags in a layout.
    class ClassicScripts
      CORE = "cocooned-ts/cocooned.min"
      FULL = "cocooned-ts/cocooned.full.min"
      END_OF_HEAD = %r{(^[ \t]*)?</head>}i.freeze
      COMMENTED_OUT = %r{\A\s*(<%#|<!--|(//|#)(?!\s*=))}.freeze

      def self.add_tag(layout, script)
        layout.sub(END_OF_HEAD) { |ending| %(#{ending[/\s*/]}  <%= javascript_include_tag "#{script}" %>\n#{ending}) }
      end

      def initialize(choice)
        @choice = choice
      end

      def included_in(layout)
        add_missing(layout) { |text, script| self.class.add_tag(text, script) }
      end

      def required_in(source, coffee: false)
        add_missing(source) do |text, script|
          text.dup.insert(place_in(text), "#{coffee ? "#" : "//"}= require #{script}\n")
        end
      end

      private

      attr_reader :choice

      # Any plugin needs the full script, which then takes the core's place for good.
      def add_missing(text, &add)
        text = text.gsub(CORE, FULL) if choice.plugins.any?
        main = choice.plugins.any? || loads?(text, FULL) ? FULL : CORE
        scripts = [main, *choice.languages.map { |language| "cocooned-ts/#{language}.min" }]
        scripts.reject { |script| loads?(text, script) }.reduce(text, &add)
      end

      def loads?(text, script)
        text.lines.grep_v(COMMENTED_OUT).any? { |line| line.include?(script) }
      end

      # After the libraries and before the app's own code. Sprockets reads directives only in the opening comments.
      def place_in(source)
        header = source[%r{\A(\s*(//|#).*\n)*}]
        header.index(%r{^(//|#)\s*=\s*require_(tree|directory|self)}) ||
          (header.rindex(%r{^(//|#)\s*=.*\n}) ? Regexp.last_match.end(0) : 0)
      end
    end
  end
end
