# frozen_string_literal: true

# It has simple_form's +input+, and none of the rest.
class LabelledBuilder < ActionView::Helpers::FormBuilder
  def input(name)
    label(name) + text_field(name, class: "labelled")
  end
end

# A save answers with what the database then holds.
class ApplicationController < ActionController::Base
  helper Cocoon::ViewHelpers
  layout "application"

  private

  def saved(record)
    render plain: record.class.find(record.id).tree.to_json
  end
end

# The parameter +view+ names the form.
class TripsController < ApplicationController
  skip_forgery_protection only: :seed
  before_action do
    @trip = params[:id] ? Trip.find(params[:id]) : Trip.new(title: "North")
    @model = params[:view] == "signup" ? Signup.new(trip: @trip) : @trip
  end

  def seed
    @trip.update!(params.permit!.to_h[:trip])
    saved @trip
  end

  def edit
    render params[:view]
  end
  alias new edit

  def update
    return saved(@trip) if @model.update(params.require(params.fetch(:scope, :trip)).permit!)

    render params[:view], status: 422
  end
  alias create update

  private

  helper_method def save_path(**query)
    polymorphic_path(@trip, **request.query_parameters.symbolize_keys, **query)
  end
end

module Shop
  # Its models and its views are in a namespace.
  class OrdersController < ApplicationController
    def new
      @order = Order.new
    end

    def create
      saved Order.create!(params.require(:shop_order).permit!)
    end
  end
end
