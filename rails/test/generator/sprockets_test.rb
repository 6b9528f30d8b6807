# frozen_string_literal: true

require_relative "generator_case"

class SprocketsTest < GeneratorCase
  setup { given MANIFEST => "//= link_tree ../images\n", LAYOUT => PAGE }

  test "an app without JavaScript gets a script, its link and its tag, once" do
    install

    assert_equal "//= require cocooned-ts/cocooned.min\n", read(BUNDLE)
    assert_equal "//= link_tree ../images\n//= link application.js\n", read(MANIFEST)
    assert_includes read(LAYOUT), %(</title>\n    <%= javascript_include_tag "application" %>\n  </head>)
    assert_no_file_changes { install }
  end

  test "the script goes after the libraries and before the app's code" do
    given BUNDLE => "// Manifest\n//= require jquery\n//= require_tree .\n\nrun()\n"
    install "--languages de"

    assert_equal %w[jquery cocooned-ts/cocooned.min cocooned-ts/de.min .], read(BUNDLE).scan(/^\S+ \w+ (.+)/).flatten
  end

  test "the script goes above code, where Sprockets reads it" do
    given BUNDLE => "run()\n//= require late\n"
    install

    assert_equal "//= require cocooned-ts/cocooned.min\nrun()\n//= require late\n", read(BUNDLE)
  end

  test "keeps a link and a tag that the app has" do
    given MANIFEST => "//= link_directory ../javascripts .js\n",
          LAYOUT => "<head>\n</head>\n<%= javascript_include_tag 'application', defer: true %>\n"

    assert_no_changes(-> { [read(MANIFEST), read(LAYOUT)] }) { install }
  end

  test "a plugin puts the full script in the core's place, for good" do
    install
    install "--plugins drag"
    install "--languages fr"

    assert_equal "//= require cocooned-ts/cocooned.full.min\n//= require cocooned-ts/fr.min\n", read(BUNDLE)
  end

  test "adds to a CoffeeScript manifest, and makes no file that would hide it" do
    given "#{BUNDLE}.coffee" => "#= require jquery\nrun()\n"
    install

    assert_equal "#= require jquery\n#= require cocooned-ts/cocooned.min\nrun()\n", read("#{BUNDLE}.coffee")
    assert_not @root.join(BUNDLE).exist?
  end

  test "says which tag a layout that is not ERB needs" do
    @root.join(LAYOUT).delete

    assert_match(/<head> has:\n +<%= javascript_include_tag "application" %>/, install)
  end

  test "says that Uglifier has to give way to Terser" do
    given "config/environments/production.rb" => "  # config.assets.js_compressor = :uglifier\n"
    assert_no_match(/terser/, install)

    given "config/environments/production.rb" => "  config.assets.js_compressor = Uglifier.new(harmony: true)\n"
    assert_match ":terser` in config/environments/production.rb", install
  end

  test "says that a copied script has to go" do
    given BUNDLE => "//= require cocooned-ts\n", "vendor/assets/javascripts/cocooned-ts.js" => ""
    said = install

    assert_match "Delete vendor/assets/javascripts/cocooned-ts.js", said
    assert_no_match(/Take/, said)
  end

  test "says that another library's script has to go once ours reads its markup" do
    given BUNDLE => "//= require cocoon\n//= require jquery_nested_form\n"
    assert_no_match(/Take/, install)
    assert_match(/Take Cocoon's script out.*Take nested_form's script out/m, install("--plugins drag"))

    given BUNDLE => "//= require cocooned\n"
    assert_equal ["Take Cocooned's"], install.scan(/Take \S+/)
  end
end
