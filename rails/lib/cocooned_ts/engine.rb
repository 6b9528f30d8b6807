# frozen_string_literal: true

module CocoonedTs
  # Gives an app the helpers, and puts the scripts and the style sheet on its asset path.
  class Engine < Rails::Engine
    initializer "cocooned_ts.helper" do
      ActiveSupport.on_load(:action_view) { include CocoonedTs::Helper }
    end
  end
end
