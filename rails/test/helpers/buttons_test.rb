# frozen_string_literal: true

require_relative "../test_helper"

class ButtonsTest < ViewTest
  BUTTONS = CocoonedTs::Button::ACTIONS.map { |action| "<%= row_button :#{action} %>" }.join

  setup { I18n.enforce_available_locales = false }
  teardown { I18n.backend.reload! }

  def words
    all("button").map(&:text)
  end

  test "words come from an argument or a block, beside any attributes" do
    render trip, <<~ERB
      <%= row_button :remove, "Take out", class: "red", data: { turbo_confirm: "Sure?" } %>
      <%= row_button :up, aria: { label: "Up" } do %><b>↑</b><% end %>
    ERB

    assert_equal ["Take out"], all(".red[type=button][data-cocooned-trigger=remove][data-turbo-confirm]").map(&:text)
    assert_equal ["↑"], all("[data-cocooned-trigger=up][aria-label=Up] b").map(&:text)
  end

  test "the Add button takes words and attributes, also through row_list" do
    render trip, <<~ERB, stop: ROW
      <%= add_row_button form, :stops, class: "a", data: { count: 2 } %>
      <%= row_list form, :stops, add: { words: "One more", class: "b" }, undo: "Oops" %>
    ERB

    assert_equal ["Add stop", "One more", "Oops"], words
    assert_equal 2, all(".a[data-count='2'][data-template=stops], .b[data-cocooned-trigger=add]").size
  end

  test "row_list takes a button's words as a symbol, or under a string key" do
    render trip, "<%= row_list form, :stops, add: { 'words' => 'One more' }, undo: :Oops %>", stop: ROW

    assert_equal ["One more", "Oops"], words
  end

  test "a button below the rows adds there, though another stands above them" do
    button = "<%= add_row_button form, :stops %>"
    render trip, "#{button}<%= rows_for form, :stops %>#{button}#{button}", stop: ROW

    assert_equal([nil, nil, "stops-2"], all("button").map { |it| it["data-cocooned-beside"] })
  end

  test "each of the script's languages has its own word for each button" do
    languages = Dir[File.expand_path("../../app/assets/javascripts/cocooned-ts/??.js", __dir__)]
    sets = ["en", *languages.map { |path| File.basename(path, ".js") }].map do |language|
      I18n.with_locale(language) { render trip, "<%= add_row_button form, :stops %>#{BUTTONS}", stop: ROW }
      words
    end

    assert_equal [10, [8]], [sets.uniq.size, sets.map { |it| it.uniq.size }.uniq]
  end

  test "a region gets its language, and an unknown language English" do
    I18n.backend.store_translations("de-CH", activerecord: { models: { stop: "Halt" } })
    found = %w[de-CH sv].map do |locale|
      I18n.with_locale(locale) { render trip, "<%= add_row_button form, :stops %><%= row_button :remove %>", stop: ROW }
      words
    end

    assert_equal [["Halt hinzufügen", "Entfernen"], ["Add stop", "Remove"]], found
  end

  test "an app's translations win" do
    I18n.backend.store_translations(:en, add_row: { default: "New %{model}", stops: "Add a stop", quote: "Quote" },
                                         row_button: { remove: "Delete" })
    render trip, <<~ERB, stop: ROW, leg: ROW, block: ROW
      <%= add_row_button form, :stops %><%= add_row_button form, :legs %>
      <%= add_row_button form, :blocks, object: Quote.new %><%= row_button :remove %>
    ERB

    assert_equal ["Add a stop", "New leg", "Quote", "Delete"], words
  end
end
