# frozen_string_literal: true

ActiveRecord::Base.establish_connection(adapter: "sqlite3", database: ":memory:")
ActiveRecord::Base.has_many_inversing = true
ActiveRecord::Schema.verbose = false
ActiveRecord::Schema.define do
  create_table(:trips) { |t| t.string :name }
  create_table(:people) { |t| t.string :name }
  {
    stops: %i[trip], activities: %i[stop], guides: %i[trip], legs: %i[trip], blocks: %i[trip parent],
    steps: %i[trip parent], members: %i[trip person], notes: %i[subject], projects: %i[task], tasks: %i[project]
  }.each do |table, parents|
    create_table(table) do |t|
      parents.each { |parent| t.references parent, polymorphic: parent == :subject }
      t.string :title
    end
  end
  add_column :stops, :position, :integer
  add_column :legs, :rank, :integer
  add_column :blocks, :type, :string
  add_column :members, :role, :string, default: "guest"
  add_column :members, :position, :string
end

class Record < ActiveRecord::Base
  self.abstract_class = true

  def self.rows(name, scope = nil, **options)
    has_many name, scope, **options
    accepts_nested_attributes_for name, allow_destroy: true
  end
end

class Trip < Record
  rows :stops, -> { order(:position) }, inverse_of: :trip
  rows :legs, -> { order(:rank) }
  rows :blocks
  rows :steps
  rows :members
  rows :hosts, -> { where(role: "host") }, class_name: "Member"
  rows :people, through: :members
  rows :notes, as: :subject
  has_one :guide
  accepts_nested_attributes_for :guide, allow_destroy: true

  has_many :plain_stops, class_name: "Stop"
  has_many :kept_stops, class_name: "Stop"
  accepts_nested_attributes_for :kept_stops
  validates :name, presence: true
end

class Stop < Record
  belongs_to :trip
  rows :activities
end

class Member < Record
  belongs_to :trip
  belongs_to :person, inverse_of: :members
  accepts_nested_attributes_for :person
end

class Person < Record
  has_many :members
  alias_attribute :title, :name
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
class Note < Record; end
class Quote < Block; end
class Heading < Block; end
class Photo < Block; end

# A form object, whose rows are no records either.
class Signup
  include ActiveModel::Model

  class Guest
    include ActiveModel::Model
    attr_accessor :title, :position, :_destroy
  end

  attr_accessor :guests

  def guests_attributes=(rows)
    self.guests = rows.values.map { |row| Guest.new(row) }
  end
end
