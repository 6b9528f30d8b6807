# frozen_string_literal: true

require "logger"
require "minitest/autorun"
require "tmpdir"
require "active_support"
require "active_support/test_case"
require_relative "../../lib/generators/cocooned_ts/install/install_generator"

# Runs the generator in a folder that holds only the files that a test gives it.
class GeneratorCase < ActiveSupport::TestCase
  MAP = "config/importmap.rb"
  ENTRY = "app/javascript/application.js"
  BUNDLE = "app/assets/javascripts/application.js"
  MANIFEST = "app/assets/config/manifest.js"
  LAYOUT = "app/views/layouts/application.html.erb"
  PAGE = "<html>\n  <head>\n    <title>App</title>\n  </head>\n</html>\n"

  setup { @root = Pathname(Dir.mktmpdir) }
  teardown { @root.rmtree }

  private

  # Returns what the generator said.
  def install(arguments = "", **config)
    generator = CocoonedTs::Generators::InstallGenerator
    capture_io { generator.start(arguments.split, destination_root: @root.to_s, debug: true, **config) }.first
  end

  def given(files)
    files.each do |path, text|
      @root.join(path).dirname.mkpath
      @root.join(path).write(text)
    end
  end

  def read(path)
    @root.join(path).read
  end

  def files
    @root.glob("**/*").select(&:file?).to_h { |file| [file, file.read] }
  end

  def assert_no_file_changes(&block)
    assert_no_changes(-> { files }, &block)
  end
end
