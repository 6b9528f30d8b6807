# frozen_string_literal: true

require_relative "generator_case"

class ImportMapTest < GeneratorCase
  setup { given MAP => %(pin "application"\n), ENTRY => %(import "controllers"\n), LAYOUT => PAGE }

  test "pins and starts the core alone, and says so" do
    said = install

    assert_equal %(pin "application"\npin "cocooned-ts", to: "cocooned-ts/cocooned.js"\n), read(MAP)
    assert_equal %(import "controllers"\n\nimport Cocooned from "cocooned-ts"\n\nCocooned.start()\n), read(ENTRY)
    assert_match(/update +#{MAP}\n +pin "cocooned-ts".*\n +update +#{ENTRY}\n +import Cocooned/, said)
    assert_no_match(/note/, said)
  end

  test "a second run adds the new plugins and languages, each once" do
    install "--plugins drag"
    install "--plugins nested_form,drag --languages de, en --languages fr"

    assert_equal %w[application cocooned-ts cocooned-ts/drag sortablejs cocooned-ts/nested-form cocooned-ts/locales/de
                    cocooned-ts/locales/fr], read(MAP).scan(/^pin "(.+?)"/).flatten
    assert_equal <<~JS, read(ENTRY)
      import "controllers"

      import Cocooned from "cocooned-ts"
      import drag from "cocooned-ts/drag"
      import nestedForm from "cocooned-ts/nested-form"
      import de from "cocooned-ts/locales/de"
      import fr from "cocooned-ts/locales/fr"

      Cocooned.use(drag)
      Cocooned.use(nestedForm)
      Cocooned.use(de)
      Cocooned.use(fr)
      Cocooned.start()
    JS
    assert_no_file_changes { install "--plugins drag --languages de" }
    assert_no_file_changes { assert_match(/identical/, install) }
  end

  test "every language that the gem holds can be asked for, and every pin names a file" do
    scripts = Pathname(__dir__).join("../../app/assets/javascripts")
    languages = Dir.glob("*.min.js", base: scripts.join("cocooned-ts")).grep_v(/cocooned/).map { _1[/[^.]+/] }
    choice = CocoonedTs::Generators::Choice
    install "--plugins #{choice::PLUGINS.join(",")} --languages #{languages.join(",")}"

    assert_equal choice::LANGUAGES - ["en"], languages.sort
    assert_empty(read(MAP).scan(/to: "(.+)"/).flatten.reject { |path| scripts.join(path).file? })
  end

  test "keeps an app's own pins and imports, and says that its copies have to go" do
    given "vendor/javascript/cocooned-ts/cocooned.js" => "", MAP => <<~RUBY, ENTRY => <<~JS
      pin 'cocooned-ts', to: 'cocooned-ts/cocooned.js'
      pin('cocooned-ts/drag', to: 'cocooned-ts/drag.js')
      pin "sortablejs" # @1.15.6
    RUBY
      import Cocooned from 'cocooned-ts'

      Cocooned.start()
      import drag from 'cocooned-ts/drag'

      for (const plugin of [drag]) Cocooned.use(plugin)
    JS

    assert_no_file_changes { assert_match "Delete vendor/javascript/cocooned-ts", install("--plugins drag") }
  end

  test "uses the names that the app imports, and leaves its start where it is" do
    given ENTRY => <<~JS
      import {
        Cocooned as Rows
      } from "cocooned-ts";
      import { duplicateItem } from "cocooned-ts/duplicate";
      addEventListener("load", () => Rows.start());
    JS
    install "--plugins duplicate"

    assert_equal [%(import duplicate from "cocooned-ts/duplicate"\n), "Rows.use(duplicate)\n"],
                 read(ENTRY).lines.values_at(4, 6)
    assert_equal 7, read(ENTRY).lines.size
  end

  test "takes other names beside the Cocooned gem and another de, and says that the gem's script has to go" do
    given ENTRY => %(import Cocooned from "@notus.sh/cocooned"\nimport { de } from "date-fns"\nCocooned.start()\n)

    assert_match "Take Cocooned's script out of #{ENTRY}", install("--languages de")
    assert_equal <<~JS, read(ENTRY).lines.drop(4).join
      import CocoonedTs from "cocooned-ts"
      import cocoonedDe from "cocooned-ts/locales/de"

      CocoonedTs.use(cocoonedDe)
      CocoonedTs.start()
    JS
    assert_no_file_changes { install "--languages de" }
  end

  test "a line that is commented out does not count, and a file may end without a line break" do
    given MAP => %(# pin "cocooned-ts"),
          ENTRY => %(/*\nimport Cocooned from "cocooned-ts"\n*/\n// Cocooned.start\(\) für später)
    install

    assert_match(/^pin "cocooned-ts"/, read(MAP))
    assert_match(/ter\n\nimport Cocooned from "cocooned-ts"\n\nCocooned.start\(\)\n\z/, read(ENTRY))
  end

  test "keeps Windows' line breaks" do
    given ENTRY => %(import "controllers"\r\n)
    install

    assert_match(/Cocooned.start\(\)\r\n/, read(ENTRY))
    assert_no_match(/(?<!\r)\n/, read(ENTRY))
  end

  test "says what to import if the entry point has another name" do
    @root.join(ENTRY).delete

    assert_match(/entry point:\n +import Cocooned from "cocooned-ts"/, install)
    assert_not @root.join(ENTRY).exist?
  end

  test "says that a language needs the page's lang, until that follows the locale" do
    assert_match "<html lang=", install("--languages de")
    given LAYOUT => %(<html lang="en">)
    assert_match "<html lang=", install("--languages de")
    given LAYOUT => %(<html lang="<%= I18n.locale %>">)
    assert_no_match(/<html lang=/, install("--languages de"))
  end

  {
    "--plugins drag sort" => /Unknown plugin: sort. The plugins are drag, duplicate, paste/,
    "--plugins drag --languages de,sv" => /Unknown language: sv. The languages are de, en, es/,
    "--plugin drag" => /Unknown switches .--plugin./,
    "drag" => /Cannot use drag. The options are --plugins and --languages/
  }.each do |arguments, words|
    test "refuses #{arguments} before it writes" do
      assert_no_file_changes { assert_match words, assert_raises(Thor::Error) { install arguments }.message }
    end
  end

  test "neither --pretend nor rails destroy touches a file" do
    assert_no_file_changes { assert_match "Cocooned.start()", install("--pretend") }
    assert_no_file_changes { assert_raises(Thor::Error) { install behavior: :revoke } }
  end
end
