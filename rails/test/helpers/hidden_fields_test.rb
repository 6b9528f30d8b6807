# frozen_string_literal: true

require_relative "../test_helper"

class HiddenFieldsTest < ViewTest
  LINE = "<%= row_tag form, tag: :tr do %><td><%= form.text_field :title %></td><% end %>"

  {
    "rows_for" => "<%= rows_for form, :activities %>",
    "fields_for" => "<%= form.fields_for(:activities) { |row| render 'activity', form: row } %>",
    "add_row_button" => "<%= add_row_button form, :activities %>"
  }.each do |helper, inner|
    test "a tbody's fields stay out of the cells that #{helper} renders in it" do
      model = trip(stops: [{ activities_attributes: titled("Swim") }])
      render model, "<table><%= rows_for form, :stops %></table>", activity: LINE, stop: <<~ERB
        <%= row_tag form, tag: :tbody do %><tr><th>Stop</th></tr>#{inner}<% end %>
      ERB

      assert_equal(%w[id position _destroy], all("th > input").map { |input| input["name"][/(\w+)\]\z/, 1] })
    end
  end

  test "a field that the row renders by itself comes once, under index: too" do
    render trip, <<~ERB
      <%= fields_for "stops", Stop.new, index: 7 do |stop| %>
        <%= row_tag(stop) { stop.number_field :position } %>
      <% end %>
    ERB

    assert_equal(["number"], all("[name='stops[7][position]']").map { |input| input["type"] })
  end
end
