# frozen_string_literal: true

folder = Dir.mktmpdir
at_exit { FileUtils.remove_entry(folder) }
ActiveRecord::Base.establish_connection(adapter: "sqlite3", database: "#{folder}/interop.sqlite3", pool: 10)

ActiveRecord::Schema.verbose = false
ActiveRecord::Schema.define do
  create_table(:lists) { |t| t.string :name }
  {
    items: %i[list], notes: %i[item], tags: %i[note], owners: %i[list], covers: %i[list], people: [],
    memberships: %i[list person], comments: %i[commentable], blocks: %i[list], lines: %i[list], entries: %i[list],
    nodes: %i[list parent]
  }.each do |table, parents|
    create_table(table) do |t|
      parents.each { |parent| t.references parent, polymorphic: parent == :commentable }
      t.string :title
      t.integer :position
      t.string :detail
    end
  end
  add_column :blocks, :type, :string
end

class Record < ActiveRecord::Base
  self.abstract_class = true

  def self.rows(name, limit: nil, reject_if: nil, **options)
    has_many name, -> { order(:position, :id) }, dependent: :destroy, **options
    accepts_nested_attributes_for name, allow_destroy: true, limit: limit, reject_if: reject_if
  end

  # The record and everything under it, as the tests compare it.
  def tree
    children = nested_attributes_options.keys.to_h { |name| [name, Array.wrap(public_send(name)).map(&:tree)] }
    attributes.merge(children)
  end
end

class Tag < Record; end
class Note < Record; rows :tags; end
class Owner < Record; end
class Cover < Record; end
class Person < Record; end
class Line < Record; end
class Entry < Record; end
class Block < Record; end
class Quote < Block; end
class Heading < Block; end
class Comment < Record; belongs_to :commentable, polymorphic: true; end
class Node < Record; rows :children, class_name: "Node", foreign_key: :parent_id; end

class Item < Record
  rows :notes
  validates :title, exclusion: ["invalid"]

  def photo=(upload)
    self.detail = "#{upload.original_filename}: #{upload.read}"
  end
end

class Membership < Record
  belongs_to :person
  accepts_nested_attributes_for :person
end

class List < Record
  has_many :items, -> { order(:position) }, dependent: :destroy
  accepts_nested_attributes_for :items, allow_destroy: true

  has_many :entries, -> { order(:position) }, dependent: :destroy
  accepts_nested_attributes_for :entries, allow_destroy: true,
    reject_if: ->(row) { row.except("position", "_destroy").values.all?(&:blank?) }

  rows :lines, reject_if: :all_blank, limit: 3
  rows :memberships
  rows :people, through: :memberships
  rows :comments, as: :commentable
  rows :blocks
  rows :children, class_name: "Node"

  has_one :owner, dependent: :destroy
  accepts_nested_attributes_for :owner, allow_destroy: true, reject_if: :all_blank
  has_one :cover, dependent: :destroy
  accepts_nested_attributes_for :cover, update_only: true
end
