# frozen_string_literal: true

$LOAD_PATH.unshift File.expand_path("../../../rails/lib", __dir__)

require "logger"
require "tmpdir"
require "rails"
require "active_record"
require "action_controller/railtie"
require "action_view/railtie"
require "cocoon"
require "cocooned_ts"

# An app whose forms are written with the gem's helpers.
class GemApp < Rails::Application
  config.root = __dir__
  config.load_defaults Rails::VERSION::STRING.to_f
  config.eager_load = false
  config.cache_classes = true
  config.logger = Logger.new($stderr)
  config.log_level = :fatal
  config.consider_all_requests_local = true
  config.paths["app/views"] = ["views"]
  config.paths["public"] = ["../../../dist"]
  config.public_file_server.enabled = true

  # In development, Rails would write a secret to tmp/.
  def secret_key_base
    @secret_key_base ||= SecureRandom.hex(32)
  end
end
GemApp.initialize!

require_relative "models"
require_relative "controllers"

GemApp.routes.draw do
  resources :trips, only: %i[new create edit update] do
    post :seed, on: :collection
  end
  namespace(:shop) { resources :orders, only: %i[new create] }
  get "favicon.ico", to: proc { [204, {}, []] }
end

run GemApp
