# frozen_string_literal: true

require "pathname"
require "rails/generators"
require_relative "choice"
require_relative "classic_scripts"
require_relative "imports"
require_relative "advice"

module CocoonedTs
  module Generators
    # Loads the script in the way that the app loads its own. It adds only what is missing, so it can be run again.
    class InstallGenerator < ::Rails::Generators::Base
      IMPORT_MAP = "config/importmap.rb"
      ENTRY = "app/javascript/application.js"
      MANIFEST = "app/assets/config/manifest.js"
      LAYOUT = "app/views/layouts/application.html.erb"

      desc "Loads the cocooned-ts script, with the plugins and languages that you name. Run it again to add more."
      class_option :plugins, type: :array, repeatable: true, banner: "drag duplicate",
                             desc: "Any of #{Choice::PLUGINS.join(", ")}"
      class_option :languages, type: :array, repeatable: true, banner: "de fr",
                               desc: "Any of #{Choice::LANGUAGES.join(", ")}"
      check_unknown_options!

      def self.exit_on_failure?
        true
      end

      def check_arguments
        raise Thor::Error, "To uninstall, delete the lines that name cocooned-ts." if behavior == :revoke
        raise Thor::Error, "Cannot use #{args.join(" ")}. The options are --plugins and --languages." if args.any?

        @choice = Choice.new(plugins: options[:plugins], languages: options[:languages])
      end

      def load_script
        if read(IMPORT_MAP) then load_with_import_map
        elsif bundler? then explain_bundler
        elsif defined?(::Propshaft) then load_with_propshaft
        elsif defined?(::Sprockets::Railtie) || read(MANIFEST) then load_with_sprockets
        else
          raise Thor::Error, "Found no import map, bundler, Sprockets or Propshaft. Add one of them, and run again."
        end
      end

      def advise
        Advice.new(destination_root, choice).each { |words| note words }
      end

      private

      attr_reader :choice

      def load_with_import_map
        edit(IMPORT_MAP) do |map|
          missing = choice.pins.reject { |name, _| map.match?(/^\s*pin[ (]+["']#{name}["']/) }
          map + missing.map { |name, path| %(pin "#{name}", to: "#{path}"\n) }.join
        end
        return note("Add to your import map's entry point:", Imports.new("").with(choice)) unless read(ENTRY)

        edit(ENTRY) { |source| Imports.new(source).with(choice) }
      end

      def load_with_propshaft
        edit_layout { |layout| ClassicScripts.new(choice).included_in(layout) }
      end

      def load_with_sprockets
        entry = Dir.glob("app/assets/javascripts/application.{js,coffee,es6}{,.coffee,.es6}{,.erb}",
                         base: destination_root).first || "app/assets/javascripts/application.js"
        edit(entry) { |source| ClassicScripts.new(choice).required_in(source, coffee: entry.include?(".coffee")) }
        link_entry if read(MANIFEST)
        edit_layout do |layout|
          loaded = layout.match?(/^(?!.*<%#).*javascript_include_tag.*["':]application\b/)
          loaded ? layout : ClassicScripts.add_tag(layout, "application")
        end
      end

      def link_entry
        link = %r{^//=\s*link(\s+["']?application(\.js)?["']?\s*$|_(directory|tree)\s+["']?\.\./javascripts\b)}
        edit(MANIFEST) { |manifest| manifest.match?(link) ? manifest : "#{manifest}//= link application.js\n" }
      end

      def bundler?
        %w[config/webpacker.yml config/shakapacker.yml config/vite.json].any? { |path| read(path) } ||
          read("package.json")&.match?(/"build"\s*:/)
      end

      # An import of a package that is not installed yet would break the app's build.
      def explain_bundler
        note "This app has a bundler, so no file was changed. The helpers come from the gem, and the script from " \
             "the npm package. Install that from git or a tarball, as the README of cocooned-ts says:",
             "npm install git+file:///path/to/cocooned-ts#{" sortablejs" if choice.drag?}"
        note "Then add to your entry point, such as #{ENTRY}:", Imports.new("").with(choice)
      end

      def edit_layout(&change)
        return edit(LAYOUT, &change) if read(LAYOUT)&.match?(ClassicScripts::END_OF_HEAD)

        note "Found no </head> in #{LAYOUT}. See that your layout's <head> has:", yield("</head>").sub("</head>", "")
      end

      # Yields the file's text, writes what the block returns, and shows the new lines.
      def edit(path)
        original = read(path)
        before = original.to_s.gsub("\r\n", "\n").sub(/(?<=[^\n])\z/, "\n")
        after = yield before
        return say_status(:identical, path, :blue) if after == before

        write path, original&.include?("\r\n") ? after.gsub("\n", "\r\n") : after
        say_status original ? :update : :create, path
        show (after.lines - before.lines).join
      end

      def read(path)
        file = Pathname(destination_root).join(path)
        file.read(encoding: "UTF-8") if file.file?
      end

      def write(path, text)
        create_file path, text, force: true, skip: false, verbose: false
      end

      def note(words, code = "")
        say_status :note, words, :yellow
        show code
      end

      def show(code)
        code.lines.map(&:strip).reject(&:empty?).each { |line| say_status "", "  #{line}" }
      end
    end
  end
end
