# frozen_string_literal: true

require_relative "../test_helper"

class TemplatesTest < ViewTest
  KINDS = "[Quote.new, Heading.new, Photo.new]"

  # The template that the script finds for a button: the nearest of its name, in the button's row or further out.
  def template_of(button)
    name = button["data-template"]
    button.ancestors.lazy.filter_map { |scope| scope.at_xpath("./template[@data-name='#{name}']") }.first
  end

  def kinds_added
    all("button").map { |button| [button.text, template_of(button).at_xpath("./div/input")["value"]] }.uniq
  end

  test "in a tree of several kinds, a list's blank rows share its templates" do
    list = "<%= row_list form, :blocks, object: #{KINDS} %>"
    render Quote.new, list, block: "<%= row_tag form do %>#{list}<% end %>"

    assert_equal 3, all("template").size
    assert_equal [["Add quote", "Quote"], ["Add heading", "Heading"], ["Add photo", "Photo"]], kinds_added
  end

  test "with separate buttons, a blank row shares the templates that came before it" do
    list = "<% #{KINDS}.each do |kind| %><%= add_row_button form, :blocks, object: kind %><% end %>"
    render Quote.new, list, block: "<%= row_tag form do %>#{list}<% end %>"

    assert_equal 7, all("template").size
    assert_equal [["Add quote", "Quote"], ["Add heading", "Heading"], ["Add photo", "Photo"]], kinds_added
  end

  test "a kind that only an inner list offers gets its template there" do
    render Quote.new, "<%= row_list form, :blocks, object: Quote.new %>",
           block: "<%= row_tag form do %><%= row_list form, :blocks, object: [Photo.new, Quote.new] %><% end %>"

    assert_equal [["Add quote", "Quote"], ["Add photo", "Photo"]], kinds_added
  end

  test "a second level of the same association has its own block" do
    render Step.new, <<~ERB
      <%= row_list form, :children do |child| %>
        <b><%= row_list(child, :children) { tag.i } %></b>
      <% end %>
    ERB

    assert_equal(%w[b i], all("button").map { |button| template_of(button).elements.first.name })
  end

  test "two partials that hold each other under one name are added in turn" do
    render Step.new, "<%= row_list form, :children, partial: 'odd' %>",
           odd: "<b><%= row_list form, :children, partial: 'even' %></b>",
           even: "<i><%= row_list form, :children, partial: 'odd' %></i>"

    assert_equal(%w[b i b], all("button").map { |button| template_of(button).elements.first.name })
  end

  test "a decorated blank row is named after its model" do
    render trip, "<%= row_list form, :blocks, object: SimpleDelegator.new(Quote.new) %>", block: ROW

    assert_equal(["blocks-quote"], all("template").map { |template| template["data-name"] })
  end
end
