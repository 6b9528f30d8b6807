# frozen_string_literal: true

$LOAD_PATH.unshift File.expand_path("../lib", __dir__)

require "logger"
require "minitest/autorun"
require "active_support/all"
require "active_record"
require "action_controller"
require "nokogiri"
require "cocooned_ts"

require_relative "support/models"
require_relative "support/view_test"
