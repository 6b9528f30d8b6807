# frozen_string_literal: true

require "cocooned_ts/options"

module CocoonedTs
  # One association in one form, and how its rows are rendered.
  class List
    KEYS = [:partial, :locals, :as, *Options::NAMES].freeze

    attr_reader :page, :association, :options

    # The names of its Add buttons' templates so far, by the blank row that each holds.
    attr_reader :templates

    # The template names of the Add buttons that stand together, with no rows between them.
    attr_reader :adjacent_buttons

    delegate :view, to: :page
    delegate :name, to: :association

    def self.check_options!(given, known)
      unknown = (given.keys - known).first or return
      spelling = unknown.is_a?(Symbol) ? "#{unknown}:" : unknown.inspect
      raise Error, "A list has no option #{spelling}. Use one of these symbols: #{known.join(", ")}."
    end

    def initialize(page, form, name)
      @page = page
      @form = form
      @association = Association.new(form.object, name)
      @options = Options.new
      @rendering = {}
      @templates = {}
      @adjacent_buttons = []
    end

    def configure(given, block)
      List.check_options!(given, KEYS)
      @options = options.merge(given.slice(*Options::NAMES))
      @rendering = @rendering.merge(given.except(*Options::NAMES))
      @block = block if block || given.key?(:partial)
      self
    end

    # Lists that agree in this have the same blank rows. Locals do not count, since a tree's may differ at each level.
    def signature
      [association.declaring_class, name, @block&.source_location || @rendering[:partial].to_s]
    end

    def render_rows
      adjacent_buttons.clear
      render(sorted_records)
    end

    # +child_index+ is the placeholder, which the script replaces with a new row's index.
    def render_blank(record)
      render([record], child_index: "new_#{name}")
    end

    private

    # After a failed validation, Rails has the records in the order that it loaded them, before the person's moves.
    def sorted_records
      association.records.sort_by.with_index do |record, index|
        field = options.position_field_of(record)
        [(field && Float(record.public_send(field), exception: false)) || Float::INFINITY, index]
      end
    end

    def render(records, **fields_options)
      return view.safe_join([]) if records.empty?

      subject = association.collection? ? records : records.first
      rows = @form.public_send(fields_for_method, name, subject, { row_list: self, **fields_options }) do |form|
        page.in_row(Row.new(page, form)) { @block ? view.capture(form, &@block) : render_partial(form) }
      end
      page.row&.hold(rows)
      rows
    end

    # simple_form hands its wrapper and its defaults on only through a method of its own.
    def fields_for_method
      defined?(SimpleForm::FormBuilder) && @form.is_a?(SimpleForm::FormBuilder) ? :simple_fields_for : :fields_for
    end

    def render_partial(form)
      locals = { **@rendering[:locals].to_h, (@rendering[:as] || :form).to_sym => form }
      view.render(partial: (@rendering[:partial] || partial_for(form.object)).to_s, locals: locals)
    end

    # +_block+ for +:blocks+, or else one for each kind of record, such as +_quote+.
    def partial_for(record)
      names = [name.to_s.singularize, record.try(:model_name)&.element].compact
      names.find { |partial| view.lookup_context.exists?(partial, view.lookup_context.prefixes, true) } || names.first
    end
  end
end
