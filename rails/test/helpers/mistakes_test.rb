# frozen_string_literal: true

require_relative "../test_helper"

class MistakesTest < ViewTest
  KEPT = "Write `accepts_nested_attributes_for :kept_stops, allow_destroy: true` in Trip."

  {
    "a wrong association" => ["row_list form, :stopz", "Trip has no association :stopz. Use one of :blocks, :guide"],
    "no nested attributes" => ["rows_for form, :plain_stops", "accepts_nested_attributes_for :plain_stops"],
    "Remove without allow_destroy" => ["row_list(form, :kept_stops) { |_| row_button :remove }", KEPT],
    "the same in a plain fields_for" =>
      ["form.fields_for(:kept_stops, Stop.new) { |row| row_tag(row) { row_button :remove } }", KEPT],
    "an unknown option" => ["row_list form, :stops, reordrable: true", "no option reordrable:"],
    "an attribute as an option" => ["row_list form, :stops, lang: 'de'", "class, data, html"],
    "a text as an option's name" => ["row_list form, :stops, 'limit' => 2", 'no option "limit". Use one of these'],
    "an unknown action" => ["row_button :delete", "Use :remove,"],
    "an order without a column" => ["row_list form, :legs, reorderable: true, partial: 'stop'", "position_field:"],
    "a saved blank row" => ["add_row_button form, :stops, object: Stop.create!", "Give object: a new one"],
    "a form without a model" => ["fields(:trap) { |it| row_list it, :stops }", "form_with model:"]
  }.each do |mistake, (code, cure)|
    test "#{mistake} raises an error that names the cure" do
      assert_cure(cure) { render trip, "<%= #{code} %>", stop: ROW }
    end
  end

  test "a form object whose rows have no class by their name is asked for one" do
    model = Signup.new
    model.singleton_class.attr_accessor :visitors, :visitors_attributes

    assert_cure("Pass a new one as object:") { render model, "<%= row_list form, :visitors %>" }
  end

  test "a row without Remove needs no allow_destroy, though a list inside it has one" do
    render trip, "<%= row_list form, :kept_stops %>",
           kept_stop: "<%= row_tag(form) { row_list form, :activities } %>", activity: "<%= row_button :remove %>"

    assert_equal [[], 1], [template_fields, all("[data-cocooned-trigger=remove]").size]
  end
end
