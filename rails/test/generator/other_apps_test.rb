# frozen_string_literal: true

require_relative "generator_case"

class OtherAppsTest < GeneratorCase
  setup { given LAYOUT => PAGE }

  test "an app with Propshaft and no JavaScript gets tags, and the full script for a plugin" do
    Object.const_set(:Propshaft, Module.new)
    install
    assert_includes read(LAYOUT), %(<%= javascript_include_tag "cocooned-ts/cocooned.min" %>\n  </head>)

    install "--plugins paste --languages de"
    assert_equal %w[cocooned-ts/cocooned.full.min cocooned-ts/de.min], read(LAYOUT).scan(/_tag "(.+)"/).flatten
    assert_no_file_changes { install "--languages de" }
  ensure
    Object.send(:remove_const, :Propshaft)
  end

  {
    "package.json" => %({ "scripts": { "build": "esbuild app/javascript/*.*" } }),
    "config/webpacker.yml" => "",
    "config/shakapacker.yml" => "",
    "config/vite.json" => "{}"
  }.each do |path, text|
    test "an app with a bundler in #{path} is told what to install and import" do
      given path => text, ENTRY => "", MANIFEST => ""

      assert_no_file_changes do
        assert_match(/npm install \S+ sortablejs\n.*import drag from.*Cocooned.use\(drag\)\n +Cocooned.start/m,
                     install("--plugins drag"))
      end
    end
  end

  test "a package.json that builds only CSS is no bundler" do
    given "package.json" => %({ "scripts": { "build:css": "sass" } }), MANIFEST => ""
    install

    assert_match "require cocooned-ts/cocooned.min", read(BUNDLE)
  end

  test "an app that serves no scripts is refused" do
    assert_no_file_changes { assert_match "Found no import map", assert_raises(Thor::Error) { install }.message }
  end
end
