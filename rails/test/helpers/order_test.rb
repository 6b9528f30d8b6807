# frozen_string_literal: true

require_relative "../test_helper"

class OrderTest < ViewTest
  def titles
    outside_templates("[name$='[title]']").map { |it| it["value"] }
  end

  # The person has moved the second row to the top, and put a new one between the two.
  def after_failed_validation(name, field)
    model = trip(name => [{ title: "A", field => 1 }, { title: "B", field => 2 }])
    first, second = model.public_send(name).ids
    rows = [{ id: first, field => "10" }, { id: second, field => "1" }, { title: "New", field => "2" }]
    Trip.find(model.id).tap { |it| assert_not it.update(name: "", "#{name}_attributes": rows) }
  end

  test "a failed validation keeps the person's order" do
    model = after_failed_validation(:stops, :position)
    ["row_list form, :stops, reorderable: true", "rows_for form, :stops"].each do |list|
      render model, "<%= #{list} %>", stop: ROW

      assert_equal %w[B New A], titles
    end
  end

  test "it does so by any position field" do
    model = after_failed_validation(:legs, :rank)
    ["row_list form, :legs, reorderable: true,", "rows_for form, :legs,"].each do |list|
      render model, "<%= #{list} position_field: :rank %>", leg: ROW

      assert_equal %w[B New A], titles
      assert_equal(%w[1 2 10], outside_templates("[name$='[rank]']").map { |it| it["value"] })
    end
  end

  test "a form object's positions are texts, and sort as numbers" do
    guests = { "10" => "A", "9" => "B", "" => "C" }.map { |at, title| Signup::Guest.new(position: at, title: title) }
    render Signup.new(guests: guests.reverse), "<%= row_list form, :guests, reorderable: true %>", guest: ROW

    assert_equal %w[B A C], titles
  end

  test "a list that is not reorderable sends no position" do
    render trip(stops: titled("A")), "<%= row_list form, :stops %>", stop: ROW

    assert_empty all("[name$='[position]']")
  end

  test "a position that is a job is left alone" do
    members = [{ title: "A", position: "2" }, { title: "B", position: "1" }]
    render trip(members: members), "<%= rows_for form, :members %>", member: ROW

    assert_equal [%w[A B], []], [titles, all("[name$='[position]']")]
  end

  test "a failed validation keeps a removal" do
    model = trip(stops: titled("A"))
    model.update(name: "", stops_attributes: [{ id: model.stop_ids.first, _destroy: "1" }])
    render model, "<%= row_list form, :stops %>", stop: ROW
    Trip.find(model.id).update!(params)

    assert_equal 0, Stop.count
  end
end
