# The app that docs/rails.md shows.
ActiveRecord::Schema.define do
  create_table(:trips) { |t| t.string :name }
  create_table(:stops) do |t|
    t.references :trip
    t.string :title
    t.integer :position
  end
end

class ApplicationRecord < ActiveRecord::Base
  self.abstract_class = true
  self.belongs_to_required_by_default = true
end

class Stop < ApplicationRecord
  belongs_to :trip
end

class Trip < ApplicationRecord
  has_many :stops, -> { order(:position) }, inverse_of: :trip, dependent: :destroy
  accepts_nested_attributes_for :stops, allow_destroy: true
end

class TripsController < ActionController::Base
  layout "application"

  def new
    @trip = Trip.new
    render :edit
  end

  def create
    redirect_to edit_trip_path(Trip.create!(trip_params))
  end

  def edit
    @trip = Trip.find(params[:id])
  end

  def update
    trip = Trip.find(params[:id])
    trip.update!(trip_params)
    render plain: trip.stops.pluck(:title).join(" ")
  end

  private

  def trip_params
    params.require(:trip).permit(:name, stops_attributes: [:id, :_destroy, :position, :title])
  end
end
