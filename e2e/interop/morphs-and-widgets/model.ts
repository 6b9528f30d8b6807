/** What the form should hold, on plain objects. */
export class Model {
  history = []

  constructor({ options }, records) {
    this.options = options
    this.rows = records.map((record, index) => ({ ...record, index }))
  }

  get live() {
    return this.rows.filter((row) => !row.isRemoved)
  }

  get hasRoom() {
    return this.live.length < this.options.limit
  }

  add(row, after = this.rows.at(-1)) {
    if (this.hasRoom) this.rows.splice(this.rows.indexOf(after) + 1, 0, row)
  }

  remove(row) {
    if (this.live.length <= this.options.min) return
    row.isRemoved = true
    this.history.push(row)
  }

  undo() {
    if (this.hasRoom && this.history[0]) this.history.pop().isRemoved = false
  }

  move(row, index) {
    const to = this.rows.indexOf(this.live[Math.max(0, Math.min(index, this.live.length - 1))])
    this.rows.splice(to, 0, ...this.rows.splice(this.rows.indexOf(row), 1))
  }
}
