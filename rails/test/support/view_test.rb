# frozen_string_literal: true

require "action_view/testing/resolvers"

# Renders ERB in a form, and submits that form as a browser would.
class ViewTest < ActiveSupport::TestCase
  ROW = "<%= row_tag(form) { form.text_field :title } %>"

  setup { ActiveRecord::Base.connection.begin_transaction(joinable: false) }
  teardown { ActiveRecord::Base.connection.rollback_transaction }

  private

  # +partials+ has each one's ERB by its name.
  def render(model, erb, builder: nil, helper: Module.new, **partials)
    files = partials.transform_keys { |name| "trips/_#{name}.html.erb" }
    lookup = ActionView::LookupContext.new([ActionView::FixtureResolver.new(files)], {}, ["trips"])
    view = ActionView::Base.with_empty_template_cache.include(CocoonedTs::Helper).include(helper).new(lookup, {}, nil)
    form = "<%= form_with model: model, url: '/', builder: builder do |form| %>#{erb}<% end %>"
    @html = view.render(inline: form, locals: { model: model, builder: builder })
    @page = Nokogiri::HTML.fragment(@html)
  end

  def all(selector)
    @page.css(selector).to_a
  end

  def outside_templates(selector)
    all(selector).select { |element| element.ancestors("template").empty? }
  end

  # Each field's name and value, without the form's own name.
  def fields(elements = outside_templates("input"))
    elements.filter_map { |it| "#{it["name"].sub(/\A\w+/, "")}=#{it["value"]}" if it["name"].include?("_attributes") }
  end

  def template_fields
    fields(all("template input"))
  end

  # What the form sends, with one more row from the first template for each of +titles+.
  def params(*titles)
    blank = all("template input").map { |it| [it["name"], it["value"]] }
    added = titles.flat_map.with_index(100) do |title, index|
      blank.map { |name, value| [name.sub(/new_\w+/, index.to_s), name.end_with?("[title]") ? title : value] }
    end
    pairs = outside_templates("input[name*=_attributes]").map { |it| [it["name"], it["value"]] }
    Rack::Utils.parse_nested_query(URI.encode_www_form(pairs + added)).values.first
  end

  def trip(**lists)
    Trip.create!(name: "North", **lists.transform_keys { |name| :"#{name}_attributes" })
  end

  def titled(*titles)
    titles.map { |title| { title: title } }
  end

  def assert_cure(cure, &block)
    error = assert_raises(ActionView::Template::Error, &block)
    assert_kind_of CocoonedTs::Error, error.cause
    assert_includes error.message, cure
  end
end
