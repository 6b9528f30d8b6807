# frozen_string_literal: true

module CocoonedTs
  VERSION = "0.6.0"
end
