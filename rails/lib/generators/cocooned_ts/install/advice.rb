# frozen_string_literal: true

module CocoonedTs
  module Generators
    # What is left for the developer to do, because only they can say that a line or a file of theirs may go.
    class Advice
      SCRIPTS = "app/{javascript,javascript/packs,assets/javascripts}/application.*"
      LAYOUTS = "app/views/layouts/application.*"
      COMMENT = %r{\A\s*(//|#)(?!\s*=)}.freeze

      # Another library's script, and the line of ours that reads the same markup.
      OLD_SCRIPTS = {
        "Cocooned" => [%r{@notus\.sh/cocooned|(=\s*require|from|import)\s+["']?cocooned(?![\w-])}, /cocooned-ts/],
        "Cocoon" => [%r{@\w+/cocoon\b|(=\s*require|import)\s+["']?cocoon\b}, %r{cocooned-ts/(cocoon\b|cocooned\.full)}],
        "nested_form" => [/=\s*require\s+\w+_nested_form/, %r{cocooned-ts/(nested-form["']|cocooned\.full)}]
      }.freeze

      def initialize(root, choice)
        @root = Pathname(root)
        @choice = choice
      end

      def each(&block)
        [*old_scripts, copied_modules, copied_script, uglifier, language].compact.each(&block)
      end

      private

      attr_reader :root, :choice

      def old_scripts
        OLD_SCRIPTS.filter_map do |library, (theirs, ours)|
          path = find(SCRIPTS, theirs)
          next unless path && find(SCRIPTS, ours)

          "Take #{library}'s script out of #{path}, with any line that starts it. cocooned-ts reads the same " \
            "markup, so both would act on a click. Its gem and its helpers can stay."
        end
      end

      def copied_modules
        return unless root.join("vendor/javascript/cocooned-ts").exist?

        "Delete vendor/javascript/cocooned-ts. Rails may serve those copies in place of the gem's files, which " \
          "have the same names, so your pins can stay."
      end

      def copied_script
        return unless root.join("vendor/assets/javascripts/cocooned-ts.js").exist?

        "Delete vendor/assets/javascripts/cocooned-ts.js and the line `//= require cocooned-ts`. That copy may run " \
          "in place of the gem's script. If it has plugins or reads another library's markup, name those in --plugins."
      end

      def uglifier
        path = find("config/{application,environments/*,initializers/*}.rb", /js_compressor.*uglifier/i)
        return unless path && find("{app/assets/javascripts/application.*,config/importmap.rb}", /cocooned-ts/)

        "Uglifier cannot read the script, which is ES2022, so assets:precompile would fail. Add the terser gem, " \
          "and set `config.assets.js_compressor = :terser` in #{path}."
      end

      def language
        return if choice.languages.empty? || find(LAYOUTS, /html\b.*\blang\b.*locale/)

        %(A language follows the page's lang, so write <html lang="<%= I18n.locale %>"> in your layout.)
      end

      # The first of the files with such a line, comments aside.
      def find(files, pattern)
        Dir.glob(files, base: root).sort.find do |path|
          root.join(path).binread.lines.grep_v(COMMENT).any?(pattern)
        end
      end
    end
  end
end
