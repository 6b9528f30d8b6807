import { type Field, nameOf, type Row, within } from '../../../plugin.js'
import { giveFiles } from '../files.js'
import type { CopiedWidget } from './copied-widget.js'

interface Pond {
  getFiles(): { file: unknown; filename: string }[]
}

/** With `storeAsFile`, each file has a field of its own. */
const STORED = '.filepond--data [type=file]'

/**
 * FilePond submits a token for each upload, which only one record can use. So a copy gets the files, and uploads them
 * again.
 */
export const filepond: CopiedWidget = {
  fields: `.filepond--root [type=hidden],${STORED}`,

  stepFor(original, copy) {
    const { FilePond } = window as { FilePond?: { find(root: Element): Pond | null } }
    for (const root of original.own('.filepond--root')) {
      const [namedInput] = within<Field>(root, 'input[name]')
      const field = copy
        .own<Field>('[type=file][name]')
        .find((it) => namedInput && keyOf(it, copy) === keyOf(namedInput, original))
      // For a file that was already on the server, FilePond may have only a name and no content to copy.
      const files = (FilePond?.find(root)?.getFiles() ?? []).flatMap(({ file, filename }) =>
        file instanceof Blob ? new File([file], filename, { type: file.type }) : [],
      )
      const stored = within<Field>(root, STORED).flatMap((it) => [...(it.files ?? [])])
      if (field) giveFiles(field, FilePond ? files : stored)
    }
    return undefined
  },
}

/** A field's name, without the indices of its rows. */
function keyOf(field: Field, { path }: Row): string {
  return `${path?.keysIn(nameOf(field)) ?? nameOf(field).replace(/\d+/g, '')}`
}
