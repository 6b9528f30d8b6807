# frozen_string_literal: true

require_relative "../test_helper"

class AssociationsTest < ViewTest
  test "a has_many sends its saved rows once, and a new row from the template" do
    model = trip(stops: titled("Oslo", "Bergen"))
    render model, "<%= row_list form, :stops %>", stop: ROW
    ids = model.stop_ids
    model.update!(params("Bodø"))

    assert_equal %w[Oslo Bergen Bodø], Stop.order(:id).pluck(:title)
    assert_equal ids, Stop.order(:id).ids.first(2)
    assert_equal 2, outside_templates("[data-cocooned-item] [name$='[id]']").size
    assert_equal 2, all("[name$='[id]']").size
  end

  test "a has_one has a limit of 1, and names without an index" do
    render trip, "<%= row_list form, :guide %>", guide: ROW

    assert_equal '{"limit":1}', all("[data-cocooned-options]").first["data-cocooned-options"]
    assert_equal [[], ["[guide_attributes][title]=", "[guide_attributes][_destroy]=false"]], [fields, template_fields]
  end

  test "a scoped association's new row is saved with the scope's attributes" do
    model = trip
    render model, "<%= row_list(form, :hosts) { |row| row_tag(row) { row.text_field :role } } %>"
    model.update!(params("Ada"))

    assert_equal ["host"], Member.pluck(:role)
  end

  test "through and polymorphic associations save a new row" do
    model = trip
    %i[people notes].each do |name|
      render model, "<%= row_list form, :#{name}, partial: 'row' %>", row: ROW
      model.update!(params("Ada"))
    end

    assert_equal [["Ada"], ["Ada"]], [model.reload.people.map(&:name), model.notes.map(&:title)]
  end

  test "a belongs_to's blank row does not have the saved record's id" do
    render Member.create!(person: Person.new), "<%= row_list(form, :person) { |row| row.text_field :id } %>"

    assert_equal ["[person_attributes][id]="], template_fields
  end

  test "a template adds no record to its parent, saved or new" do
    [trip, Trip.new(name: "South")].each do |model|
      lists = %i[stops hosts people notes guide].map { |name| "<%= row_list form, :#{name}, partial: 'row' %>" }
      render model, lists.join, row: ROW
      model.save!
    end

    assert_equal [0] * 5, [Stop, Member, Person, Note, Guide].map(&:count)
  end

  test "a template leaves a saved has_one with its parent" do
    model = trip(guide: { title: "Ada" })
    render model, "<%= row_list form, :guide %>", guide: ROW

    assert_equal [[model.id, "Ada"]], Guide.pluck(:trip_id, :title)
    assert_equal "Ada", model.guide.title
  end

  test "a blank row knows its parent, even a new one" do
    render Trip.new(name: "South"), "<%= row_list(form, :stops) { |row| tag.b(row.object.trip.name) } %>"

    assert_equal ["South"], all("template b").map(&:text)
  end

  test "a blank row of a tree uses the template that it was made from" do
    render trip, "<%= row_list form, :steps %>", step: "<%= row_list form, :children, partial: 'step' %>"

    assert_equal(%w[steps children], all("template").map { |it| it["data-name"] })
    assert_equal(%w[steps children children], all("button").map { |it| it["data-template"] })
  end

  test "two models may hold each other" do
    partials = { task: "<%= row_list form, :projects %>", project: "<%= row_list form, :tasks %>" }
    render Project.new, partials[:project], **partials

    assert_equal(%w[tasks projects], all("template").map { |it| it["data-name"] })
  end

  test "a form object gets its rows, though it has none yet" do
    render Signup.new, "<%= row_list form, :guests %>", guest: ROW

    assert_equal %w[Ada Bo], Signup.new(params("Ada", "Bo")).guests.map(&:title)
  end

  test "a form object may take its list from a record" do
    form_class = Struct.new(:trip) do
      include ActiveModel::Model
      delegate :hosts, :hosts_attributes=, to: :trip
      define_singleton_method(:name) { "Booking" }
    end
    booking = form_class.allocate.tap { |it| it.trip = trip }
    render booking, "<%= row_list(form, :hosts) { |row| row.text_field :role } %>"

    assert_equal ["[hosts_attributes][new_hosts][role]=host"], template_fields
  end

  test "each kind of row has its button, its partial and its type" do
    model = trip(blocks: [{ type: "Heading", title: "Day 1" }])
    render model, "<%= row_list form, :blocks, object: [Quote.new, Heading.new] %>",
           quote: "<%= row_tag(form, tag: :blockquote) { form.text_field :title } %>", heading: ROW

    assert_equal ["Add quote", "Add heading"], all("button").map(&:text)
    assert_equal(%w[Heading Quote Heading], all("[name$='[type]']").map { |it| it["value"] })
    assert_equal 1, all("template[data-name=blocks-quote] blockquote").size
  end

  test "two blank rows of one class have a template each" do
    render trip, <<~ERB, stop: ROW
      <%= add_row_button form, :stops, "Lunch", object: Stop.new(title: "Lunch") %>
      <%= add_row_button form, :stops, "Dinner", object: Stop.new(title: "Dinner") %>
    ERB
    titles = all("button").map do |button|
      all("template[data-name='#{button["data-template"]}'] [name$='[title]']").map { |field| field["value"] }
    end

    assert_equal [["Lunch"], ["Dinner"]], titles
  end
end
