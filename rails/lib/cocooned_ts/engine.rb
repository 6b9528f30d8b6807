# frozen_string_literal: true

module CocoonedTs
  # Gives an app the helpers, and puts the scripts and the style sheet on its asset path.
  class Engine < ::Rails::Engine
    initializer "cocooned_ts.helper" do
      ActiveSupport.on_load(:action_view) { include CocoonedTs::Helper }
    end

    # Propshaft serves all that is on its path. Sprockets serves only what is listed.
    initializer "cocooned_ts.assets" do |app|
      next unless defined?(::Sprockets::Railtie)

      app.config.assets.precompile += ["cocooned-ts.css"]
      # Only for an import map: Uglifier cannot read a module, and would fail the deploy of an app that loads none.
      app.config.assets.precompile += modules if defined?(::Importmap::Engine)
    end

    private

    # A .min.js is a classic script, which an app requires into its own.
    def modules
      Dir.glob("cocooned-ts/*.js", base: root.join("app/assets/javascripts")).grep_v(/\.min\.js\z/)
    end
  end
end
