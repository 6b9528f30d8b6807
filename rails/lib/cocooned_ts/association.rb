# frozen_string_literal: true

module CocoonedTs
  # What a list shows: an Active Record association, or an attribute of a form object.
  class Association
    attr_reader :owner, :name

    def initialize(owner, name)
      @owner = owner
      @name = name.to_sym
      check!
    end

    def records
      Array.wrap(owner.public_send(name))
    end

    def collection?
      return reflection.collection? if reflection

      value = owner.public_send(name)
      value.nil? ? name.to_s != name.to_s.singularize : value.respond_to?(:to_ary)
    end

    # A new record as +build+ would make it, with the scope's attributes and its parent. But it joins no list.
    def blank(record = nil)
      record ||= klass.new
      raise Error, "The blank row of :#{name} is a saved record. Give object: a new one." if record.persisted?

      active_record_association&.initialize_attributes(record.to_model)
      record
    end

    def klass
      found = active_record_association ? active_record_association.klass : class_by_name
      found or raise Error, "#{owner.class} does not say what a row of :#{name} is. Pass a new one as object:."
    end

    # With single-table inheritance, all kinds of owner have the association of their base class.
    def declaring_class
      reflection&.active_record || owner.class
    end

    # A form object decides that by itself.
    def allows_destroy?
      owner.try(:nested_attributes_options)&.dig(name, :allow_destroy) != false
    end

    def nested_attributes_cure
      "Write `accepts_nested_attributes_for :#{name}, allow_destroy: true` in #{model.class}."
    end

    private

    # The owner may be a decorator.
    def model
      owner.try(:to_model) || owner
    end

    def reflection
      model.class.try(:reflect_on_association, name)
    end

    # A form object may delegate its list to a record.
    def active_record_association
      reflection ? model.association(name) : owner.public_send(name).try(:proxy_association)
    end

    def class_by_name
      scopes = [owner.class, *owner.class.module_parents]
      scopes.filter_map { |scope| "#{scope}::#{name.to_s.classify}".safe_constantize }.first
    end

    def check!
      raise Error, "The form around :#{name} has no model. Write `form_with model: …`." unless owner
      raise Error, "#{owner.class} has no association :#{name}. #{other_names}" unless owner.respond_to?(name)
      return if owner.respond_to?("#{name}_attributes=")

      cure = reflection ? nested_attributes_cure : "Make it an association, or define `#{name}_attributes=`."
      raise Error, "#{owner.class} takes no nested attributes for :#{name}. #{cure}"
    end

    def other_names
      names = owner.methods.grep(/_attributes=\z/).map { |setter| ":#{setter.to_s.delete_suffix("_attributes=")}" }
      names = names.select { |other| owner.respond_to?(other.delete_prefix(":")) }.sort
      names.any? ? "Use one of #{names.join(", ")}." : "Add it, with `accepts_nested_attributes_for`."
    end
  end
end
