# frozen_string_literal: true

# For `bin/rails runner`: prints where the gem is, and a page with a list in the app's layout.
ActiveRecord::Base.establish_connection(adapter: "sqlite3", database: ":memory:")
ActiveRecord::Base.connection.create_table(:trips)
ActiveRecord::Base.connection.create_table(:stops) { |table| table.references :trip }

class Stop < ApplicationRecord; end

class Trip < ApplicationRecord
  has_many :stops
  accepts_nested_attributes_for :stops, allow_destroy: true
end

page = ApplicationController.render(layout: "application", inline: <<~ERB)
  <%= stylesheet_link_tag "cocooned-ts" %>
  <%= form_with model: Trip.new, url: "/" do |form| %>
    <%= row_list form, :stops do |stop| %>
      <%= row_tag(stop) { row_button :remove } %>
    <% end %>
  <% end %>
ERB

puts({ rails: Rails.version, gem: CocoonedTs::Engine.root.to_s, page: page }.to_json)
