# frozen_string_literal: true

folder = Dir.mktmpdir
at_exit { FileUtils.remove_entry(folder) }
ActiveRecord::Base.establish_connection(adapter: "sqlite3", database: "#{folder}/gem.sqlite3")
ActiveRecord::Base.belongs_to_required_by_default = true
ActiveRecord::Base.has_many_inversing = true

ActiveRecord::Schema.verbose = false
ActiveRecord::Schema.define do
  {
    trips: [], stops: %i[trip], activities: %i[stop], guides: %i[trip], legs: %i[trip], people: [],
    members: %i[trip person], notes: %i[subject], steps: %i[trip parent], projects: %i[trip task], tasks: %i[project],
    blocks: %i[trip stop parent], shop_orders: [], shop_lines: %i[order]
  }.each do |table, parents|
    create_table(table) do |t|
      parents.each { |parent| t.references parent, polymorphic: parent == :subject }
      t.string :title
      t.integer table == :legs ? :rank : :position
    end
  end
  add_column :stops, :nights, :integer
  add_column :blocks, :type, :string
  add_column :members, :role, :string, default: "guest"
end

class Record < ActiveRecord::Base
  self.abstract_class = true
  validates :title, exclusion: ["invalid"]

  # Rows without a position come last, as they were added.
  def self.rows(name, scope = -> { order(arel_table[:position].eq(nil), :position, :id) }, **options)
    has_many name, scope, dependent: :destroy, **options
    accepts_nested_attributes_for name, allow_destroy: true
  end

  # The record and everything under it, as the tests compare it.
  def tree
    lists = nested_attributes_options.keys.index_with { |name| Array.wrap(public_send(name)).map(&:tree) }
    attributes.merge(lists, "key" => to_key.unshift(self.class.table_name).join("/"))
  end
end

class Trip < Record
  rows :stops, inverse_of: :trip
  rows :legs, -> { order(:rank) }
  rows :members
  rows :hosts, -> { where(role: "host") }, class_name: "Member"
  rows :people, through: :members
  rows :notes, as: :subject, inverse_of: :subject
  rows :steps
  rows :children, class_name: "Step"
  rows :projects
  rows :blocks
  has_one :guide, dependent: :destroy
  accepts_nested_attributes_for :guide, allow_destroy: true
end

class Stop < Record
  belongs_to :trip
  rows :activities
  rows :blocks
end

class Member < Record
  belongs_to :person, optional: true
end

class Note < Record
  belongs_to :subject, polymorphic: true
end

class Step < Record
  rows :children, class_name: "Step", foreign_key: :parent_id
end

class Project < Record
  rows :tasks
end

class Task < Record
  rows :projects
end

class Block < Record
  rows :blocks, foreign_key: :parent_id
end

class Activity < Record; end
class Guide < Record; end
class Leg < Record; end
class Person < Record; end
class Quote < Block; end
class Heading < Block; end

module Shop
  def self.table_name_prefix
    "shop_"
  end

  class Order < Record
    rows :lines, inverse_of: :order
  end

  class Line < Record
    belongs_to :order
  end
end

# A form object, whose rows are no records either. It saves them as a trip's stops.
class Signup
  include ActiveModel::Model

  # One row.
  class Guest
    include ActiveModel::Model
    attr_accessor :title, :position
  end

  attr_accessor :trip, :guests

  def guests_attributes=(rows)
    self.guests = rows.values.map { |row| Guest.new(row) }
  end

  def update(attributes)
    assign_attributes(attributes)
    trip.update(stops_attributes: guests.map { |guest| { title: guest.title, position: guest.position } })
  end
end

# A decorator.
class TripPresenter < SimpleDelegator
  def stops
    super.map { |stop| SimpleDelegator.new(stop) }
  end
end
