import { withinAll } from '../../../core/dom/nodes.js'
import type { Widget } from '../../../core/hooks/widget.js'

/** Trix takes a move for a morph, and drops its toolbar. So each editor is taken out for the move, and then put back. */
export const trix: Widget = {
  shield(parts, change) {
    const editors = withinAll(parts, 'trix-editor').filter((editor) => editor.isConnected && !parts.includes(editor))
    const places = editors.map((editor) => [editor, new Text()] as const)
    for (const [editor, place] of places) editor.replaceWith(place)
    change()
    for (const [editor, place] of places) place.replaceWith(editor)
  },
}
