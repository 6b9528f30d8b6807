# frozen_string_literal: true

require_relative "lib/cocooned_ts/version"

Gem::Specification.new do |spec|
  spec.name = "cocooned_ts"
  spec.version = CocoonedTs::VERSION
  spec.authors = ["The cocooned-ts contributors"]
  spec.summary = "Add, remove and reorder nested form rows in Rails, without losing an edit"
  spec.description = "View helpers for accepts_nested_attributes_for, the cocooned-ts script, and a generator that " \
                     "loads it. Includes SortableJS, (c) 2019 All contributors to Sortable, under the MIT licence."
  spec.license = "MIT"
  spec.metadata["rubygems_mfa_required"] = "true"

  spec.files = Dir.glob("{app/**/*.*,lib/**/*.*,LICENSE,README.md}", base: __dir__)

  spec.required_ruby_version = ">= 2.7"
  spec.add_dependency "actionview", ">= 6.1"
  spec.add_dependency "railties", ">= 6.1"
end
