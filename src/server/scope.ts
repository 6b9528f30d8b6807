/** Gives the names and ids that Rails' `fields_for` would, at any depth. */
export class FieldScope {
  readonly prefix: string
  /** The association that this scope is a row of. */
  readonly association: string | undefined

  constructor(prefix: string, association?: string) {
    this.prefix = prefix
    this.association = association
  }

  name(field: string): string {
    return `${this.prefix}[${field}]`
  }

  id(field: string): string {
    return `${this.prefix.replace(/]$/, '').replace(/]\[|[^-\w:.]/g, '_')}_${field}`
  }

  /** Both attributes, for spreading. */
  field(field: string): { name: string; id: string } {
    return { name: this.name(field), id: this.id(field) }
  }

  /** The scope of a has_many's row, or without an index that of a has_one. */
  nested(association: string, index?: number | string): FieldScope {
    const name = this.name(`${association}_attributes`)
    return new FieldScope(index === undefined ? name : `${name}[${index}]`, association)
  }
}
