# frozen_string_literal: true

module CocoonedTs
  # A list's options, in Ruby's spelling. The script gets them all, and the helpers need those about fields.
  class Options
    NAMES = %i[
      limit min start_with reorderable removal indices id_field destroy_field position_field keep_removed
      animate duration focus messages emit_change emit_input
    ].freeze

    def initialize(given = {})
      @given = given
    end

    def merge(others)
      Options.new(@given.merge(others))
    end

    def id_field
      @given[:id_field] || :id
    end

    # Nil for a list whose removed rows are simply left out.
    def destroy_field
      (@given[:destroy_field] || :_destroy).to_sym unless @given[:removal].to_s == "omit"
    end

    # The attribute that holds a record's position, if it has one.
    def position_field_of(record)
      field = @given[:position_field] || :position
      # Around +rows_for+, the container is the app's own, and may be reorderable without a word to us.
      return unless @given.fetch(:reorderable) { @given.key?(:position_field) || numeric?(record, field) }
      return field if record.respond_to?(field)
      return if @given[:indices].to_s == "sequential"

      raise Error, "#{record.class} has no #{field} to save its order in. " \
                   "Add that column, or name another as position_field:."
    end

    def to_json(*)
      @given.deep_transform_keys { |key| key.to_s.gsub(/_(.)/) { Regexp.last_match(1).upcase } }.to_json
    end

    private

    def numeric?(record, field)
      type = record.try(:to_model).class.try(:attribute_types)&.fetch(field.to_s, nil)&.type
      %i[integer decimal float].include?(type)
    end
  end
end
