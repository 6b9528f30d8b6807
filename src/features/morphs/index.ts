import { matches } from '../../core/dom/nodes.js'
import { unwatched } from '../../core/dom/watcher.js'
import type { Feature } from '../../core/hooks/hooks.js'
import type { ItemDetail } from '../../core/list/details.js'
import { onOwnEvent } from '../../core/list/own-events.js'
import { dropMisplacedFiles, noteFiles } from './chosen-files.js'
import { reindexIncoming } from './incoming-fields.js'

/** Keeps each field and file with its own record when a morph, a stream or another script changes the rows. */
export const morphs: Feature = {
  onForeignChanges(changes, containers) {
    unwatched(() => reindexIncoming(changes))
    dropMisplacedFiles(containers)
  },

  listeners: {
    change({ target }: Event) {
      if (matches(target, '[type=file]')) noteFiles(target as HTMLElement)
    },
    // A copy or a row with values may come with a file.
    'cocooned:after-insert': onOwnEvent<ItemDetail>(({ node }) => noteFiles(node)),
  },
}
