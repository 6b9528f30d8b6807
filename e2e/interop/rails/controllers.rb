# frozen_string_literal: true

class ListsController < ActionController::Base
  ROW = %i[id _destroy position title].freeze

  skip_forgery_protection only: :create
  # Bodies that a test built elsewhere have no token.
  skip_forgery_protection only: :update, if: -> { params[:replay] }
  rescue_from ActiveRecord::RecordNotFound, ActiveRecord::NestedAttributes::TooManyRecords do |error|
    render plain: error.class.name, status: :bad_request
  end
  helper Cocoon::ViewHelpers, NestedForm::ViewHelper
  layout "application"

  def create
    render json: List.create!(params.permit!.to_h[:list]).reload.tree
  end

  def show
    render json: List.find(params[:id]).tree
  end

  def edit
    @list = List.find(params[:id])
    render params[:view]
  end

  def update
    @list = List.find(params[:id])
    return render(plain: "Saved") if @list.update(list_params)

    render params[:view], status: :unprocessable_entity
  end

  private

  def list_params
    tree = 6.times.reduce(ROW) { |inner, _| [*ROW, { children_attributes: inner }] }
    plain = %i[owner cover people comments lines entries].to_h { |name| [:"#{name}_attributes", ROW] }
    params.require(:list).permit(
      :name,
      items_attributes: [:id, :_destroy, :position, :title, :photo,
                         { notes_attributes: [*ROW, { tags_attributes: ROW }] }],
      memberships_attributes: [*ROW, { person_attributes: ROW }],
      blocks_attributes: [*ROW, :type],
      children_attributes: tree,
      **plain
    )
  end
end

# Says what Rack makes of a body, for comparison with cocooned-ts/server.
class OracleController < ActionController::API
  def parse
    render json: rows_as_arrays(Rack::Utils.parse_nested_query(params[:body]))
  rescue Rack::QueryParser::ParameterTypeError
    render json: { error: "conflict" }
  end

  private

  def rows_as_arrays(hash)
    hash.transform_values { |value| convert(value) }
  end

  def convert(value)
    return value.map { |it| convert(it) } if value.is_a?(Array)
    return value unless value.is_a?(Hash)

    converted = rows_as_arrays(value)
    value.all? { |key, row| ActionController::Parameters.nested_attribute?(key, row) } ? converted.values : converted
  end
end
