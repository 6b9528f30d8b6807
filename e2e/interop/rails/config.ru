# frozen_string_literal: true

require "logger"
require "tmpdir"
require "rails"
require "active_record"
require "action_controller/railtie"
require "action_view/railtie"
require "cocoon"
require "nested_form"

class Interop < Rails::Application
  config.root = __dir__
  config.load_defaults 6.1
  config.eager_load = false
  config.cache_classes = true
  config.secret_key_base = SecureRandom.hex(32)
  config.logger = Logger.new($stderr)
  config.log_level = :fatal
  config.consider_all_requests_local = true
  config.paths["app/views"] = ["views"]
  config.paths["public"] = ["../../../dist"]
  config.public_file_server.enabled = true
  # SQLite takes one writer at a time.
  config.middleware.insert_before 0, Rack::Lock
  config.action_view.field_error_proc = ->(html, _) { html }
  # In development, Rails would write a secret to tmp/.
  def secret_key_base = config.secret_key_base
end
Interop.initialize!

require_relative "models"
require_relative "controllers"

Interop.routes.draw do
  resources :lists, only: %i[create show edit update]
  post "oracle/params", to: "oracle#parse"
  get "favicon.ico", to: proc { [204, {}, []] }
  get "up", to: proc { [200, {}, []] }
end

run Interop
