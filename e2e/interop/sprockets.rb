# frozen_string_literal: true

# Prints one asset of the app in the current folder, found as Rails would with the Cocoon gem in the Gemfile.
require "sprockets"
require "terser"

assets = Sprockets::Environment.new
assets.append_path "#{Gem::Specification.find_by_name("cocoon").gem_dir}/app/assets/javascripts"
%w[app/assets/javascripts vendor/assets/javascripts vendor/javascript].each { |path| assets.append_path path }
source = assets.find_asset(ARGV[0]).to_s
print ARGV[1] == "terser" ? Terser.compile(source) : source
