# frozen_string_literal: true

require "action_view"
require "cocooned_ts/version"

# Helpers for lists of nested records, which the cocooned-ts script adds to, removes from and reorders.
module CocoonedTs
  # A mistake in a view or a model. Its message names the cure.
  class Error < StandardError; end
end

require "cocooned_ts/add_button"
require "cocooned_ts/association"
require "cocooned_ts/button"
require "cocooned_ts/container"
require "cocooned_ts/helper"
require "cocooned_ts/list"
require "cocooned_ts/options"
require "cocooned_ts/page"
require "cocooned_ts/row"
require "cocooned_ts/words"
require "cocooned_ts/engine" if defined?(Rails::Engine)
