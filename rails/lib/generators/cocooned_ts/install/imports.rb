# frozen_string_literal: true

module CocoonedTs
  module Generators
    # Adds to an app's JavaScript module the imports, the uses and the start that it lacks.
    class Imports
      CORE = "cocooned-ts"
      STRING = /"[^"\n]*"|'[^'\n]*'/.freeze
      COMMENT = %r{//[^\n]*|/\*.*?\*/}m.freeze

      def initialize(source)
        @source = source.dup
      end

      def with(choice)
        core = import(CORE, "Cocooned", "CocoonedTs")
        start = /^.*\b#{core}\.start\b/
        @source << "\n#{core}.start()\n" unless code.match?(start)

        choice.modules.each do |path|
          word = File.basename(path).underscore
          plugin = import(path, word.camelize(:lower), "cocooned#{word.camelize}")
          next if mentions(plugin) > 1

          # Before a start that has its line to itself. One inside a listener or a condition is left alone.
          @source.insert(code.index(/^#{core}\.start\b/) || -1, "#{core}.use(#{plugin})\n")
        end
        @source
      end

      private

      # Returns the name that the module has here. An app may have a `de` or a `Cocooned` from another package.
      def import(path, name, other_name)
        imported_name(path) || (mentions(name).zero? ? name : other_name).tap do |free_name|
          add_import %(import #{free_name} from "#{path}"\n)
        end
      end

      def imported_name(path)
        clause = code[/\bimport\b([^"']+?)\bfrom\s*["']#{path}["']/, 1].to_s
        own_name = File.basename(path).delete_suffix("-ts").underscore.delete("_")
        clause[/\A\s*(\w+)/, 1] || clause[/\b(?:default|#{own_name})\s+as\s+(\w+)/i, 1] || clause[/\b#{own_name}\b/i]
      end

      def add_import(line)
        ours = %r{\bfrom\s*["']#{CORE}(/[\w/-]+)?["'].*\n}
        return @source.insert(Regexp.last_match.end(0), line) if code.rindex(ours)

        @source << "\n" unless @source.empty?
        @source << line
      end

      def mentions(name)
        code.gsub(STRING, "").scan(/\b#{name}\b/).size
      end

      # The source with spaces for its comments, so that a place in one is the same place in the other.
      def code
        @source.gsub(/(#{STRING})|#{COMMENT}/) { |text| Regexp.last_match(1) || text.tr("^\n", " ") }
      end
    end
  end
end
