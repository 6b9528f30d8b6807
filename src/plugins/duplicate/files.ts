import type { Field } from '../../plugin.js'

export function giveFiles(field: Field, files: File[]): void {
  if (files.length === 0) return
  const transfer = new DataTransfer()
  for (const file of files) transfer.items.add(file)
  field.files = transfer.files
}
