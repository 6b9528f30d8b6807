# frozen_string_literal: true

require_relative "../test_helper"

class MarkupTest < ViewTest
  # It has simple_form's +input+, and none of the rest.
  class OwnBuilder < ActionView::Helpers::FormBuilder
    def input(name)
      text_field(name, class: "own")
    end
  end

  test "options reach the script in its spelling" do
    render trip, "<%= row_list form, :legs, reorderable: { start_at: 0 }, position_field: :rank, keep_removed: true, " \
                 "messages: { added_named: 'Hi' }, paste: true, class: 'legs', html: { lang: 'de' } %>", leg: ROW
    container = all(".legs[lang=de][data-cocooned-paste]").first
    expected = { reorderable: { startAt: 0 }, positionField: "rank", keepRemoved: true, messages: { addedNamed: "Hi" } }

    assert_equal expected.to_json, container["data-cocooned-options"]
  end

  test "a partial takes locals, and the builder under any name" do
    render trip(stops: titled("A")), "<%= row_list form, :stops, partial: 'row', locals: { hint: 'Town' }, as: :f %>",
           row: "<%= f.text_field :title, placeholder: hint %>"

    assert_equal 2, all("[placeholder=Town]").size
  end

  test "the Add button renders its row as rows_for did, or by a block of its own" do
    render trip, <<~ERB
      <%= rows_for form, :stops do |stop| %><i><%= stop.text_field :title %></i><% end %>
      <%= add_row_button form, :stops %>
      <%= add_row_button form, :stops do |stop| %><u><%= stop.text_field :title %></u><% end %>
      <%= add_row_button form, :stops do %><b>More</b><% end %>
    ERB

    assert_equal %w[i u i], all("template > *").map(&:name)
    assert_equal ["More"], all("button b").map(&:text)
  end

  test "a custom builder serves the rows" do
    render trip(stops: titled("A")), "<%= row_list form, :stops %>",
           builder: OwnBuilder, stop: "<%= form.input :title %>"

    assert_equal 2, all(".own").size
  end

  test "a table's hidden fields are in its last cell" do
    render trip(stops: titled("A")), "<table><tbody><%= rows_for form, :stops %></tbody></table>", stop: <<~ERB
      <%= row_tag form, tag: :tr do %><td><%= form.text_field :title %></td><td>Buttons</td><% end %>
    ERB

    assert_equal(%w[id position _destroy], all("td:last-child > input").map { |it| it["name"][/(\w+)\]\z/, 1] })
    assert_equal 4, all("table input").size
  end

  test "a field that the row renders by itself comes once" do
    render trip(stops: titled("A")), "<%= row_list form, :stops, reorderable: true, add: false %>", stop: <<~ERB
      <%= row_tag form do %>
        <%= form.hidden_field :id %><%= form.number_field :position %><%= form.check_box :_destroy, include_hidden: false %>
      <% end %>
    ERB

    assert_equal(%w[hidden number checkbox], all("input[name*=stops]").map { |it| it["type"] })
  end

  test "a list that leaves its removed rows out has no destroy field, and needs no allow_destroy" do
    render trip, "<%= row_list(form, :kept_stops, removal: :omit) { |row| row_tag(row) { row_button :remove } } %>"

    assert_equal [[], 1], [template_fields, all("[data-cocooned-trigger=remove]").size]
  end

  test "users' text stays text" do
    text = %(</td></template><script>alert("x")</script>)
    model = trip(stops: titled(text))
    render model, "<%= row_list form, :stops, add: model.stops[0].title, messages: { added: model.stops[0].title } %>",
           stop: "<%= row_tag(form, tag: :tr) { form.object.title } %><%= row_button :up, form.object.title %>"

    assert_not_includes @html, "<script>"
    assert_equal [text] * 2, outside_templates("button").map(&:text)
  end

  test "an app's own rows_for and add_row_button win, and row_list and row_tag work beside them" do
    pasted = Module.new do
      define_method(:rows_for) { |form, name| form.fields_for(name) { |row| render "stop", form: row } }
      define_method(:add_row_button) { |*| "Pasted" }
    end
    render trip(stops: titled("A")), <<~ERB, helper: pasted, stop: ROW, leg: ROW
      <%= rows_for form, :stops %><%= add_row_button form, :stops %><%= row_list form, :legs %>
    ERB

    assert_equal(%w[title id position _destroy], fields.map { |it| it[/(\w+)\]=/, 1] })
    assert_equal [true, ["Add leg"]], [@html.include?("Pasted"), all("button").map(&:text)]
  end
end
