/**
 * All that may differ from an original. docs/migration.md states the same list, word for word.
 * Each has an `example` that shows it. One that any page may meet also has `overlook`, which takes it out of a state.
 */
const add = { on: '.items > .add, .items > p > .add, form > .add' }
const remove = (pick = 0) => ({ on: '.remove', pick })
const without = (text, isOut) =>
  text
    .split('\n')
    .filter((line, i, all) => !isOut(line, i, all))
    .join('\n')
const flagged = (value) => `<input type="hidden" name="PREFIX[_destroy]" value="${value}">`

export const REPLACED_HAS_ONE = {
  markup: { saved: 1, edit: (html) => html.replace(/(?<=items_attributes])\[\w+]/g, '') },
  steps: [remove(), add],
}

export const DIFFERENCES = {
  'Where the original loses or blocks an edit': [
    {
      text: 'The form is safe to submit during an animation: its data changes at once, and not after a timer.',
      example: {
        library: 'Cocoon',
        steps: [{ code: `document.querySelector('.remove').click(); seen($('[name$="[_destroy]"]').val())` }],
      },
    },
    {
      text: 'Removed rows skip validation. Their fields turn read-only, and their files and their radio buttons in a shared group are not sent.',
      example: {
        library: 'Cocoon',
        markup: { saved: 1, extras: ['<input name="PREFIX[size]" required>'] },
        steps: [remove(), { code: 'seen(document.forms[0].checkValidity())' }],
      },
    },
    {
      text: 'A removed new row is left out of the data, and not sent with a destroy field.',
      example: { library: 'nested_form', steps: [add, remove(2)] },
      overlook(state) {
        const rows = state.submitted.match(/^.*\[(\d{3,})](?=\[(_destroy|archived)]=1$)/gm) ?? []
        return { submitted: without(state.submitted, (line) => rows.some((row) => line.startsWith(row))) }
      },
    },
    {
      text: 'A row whose hidden destroy field is set is hidden, also after a failed validation.',
      example: { library: 'nested_form', markup: { flag: flagged('true') }, steps: [] },
    },
    {
      text: "A removal sets the row's own destroy field, never a child's, its id or its position. A row that has none gets one.",
      example: { library: 'Cocoon', markup: { flag: '' }, steps: [remove()] },
    },
    {
      text: "A has_one that replaces a removed one is sent with that one's id, but not with the values that it showed.",
      example: { library: 'Cocoon', ...REPLACED_HAS_ONE },
    },
    {
      text: "All of a row's template leaves and moves with it, such as a second `<tr>`.",
      example: { library: 'Cocoon', markup: { beside: '<p><input name="PREFIX[day]"></p>' }, steps: [add, remove(2)] },
    },
    {
      text: 'A nested template keeps its own placeholder, even if that is the same word.',
      example: { library: 'Stimulus Components', markup: { isNested: true, saved: 0 }, steps: [add, { on: '.add' }] },
    },
    {
      text: 'A nested_form blueprint that was rendered in a new parent gets ids that match its names.',
      example: { library: 'nested_form', markup: { isNested: true, saved: 0 }, steps: [add, { on: '.add' }] },
    },
    {
      text: 'A placeholder that the link misnames, as with an irregular plural, is read from the template.',
      example: { library: 'Cocoon', markup: { placeholder: 'new_itemses' }, steps: [add] },
    },
    {
      text: "The placeholder is also rewritten in every id, after the row's whole prefix, and in a radio button's value. With Cocooned's markup, it is in any attribute that refers to the row.",
      example: { library: 'Cocoon', markup: { extras: ['<b id="tab-#">b</b>'] }, steps: [add] },
    },
    {
      text: "When a Cocoon link's parent is the form, a row or an options wrapper, the new row goes beside the link.",
      example: {
        library: 'Cocoon',
        markup: { edit: (html) => html.replace(/<\/?(section|p)\b[^>]*>/g, '') },
        steps: [add],
      },
    },
    {
      text: 'A selector inserts at its first match only, because two rows cannot share an index.',
      example: {
        library: 'Cocoon',
        markup: { onAdd: 'data-association-insertion-node=".row"' },
        steps: [add],
      },
    },
    {
      text: 'The rows of one click stand in the order of their indices, also with `after` and `prepend`.',
      example: {
        library: 'Cocoon',
        markup: { count: 2, onAdd: 'data-association-insertion-method="after"' },
        steps: [add],
      },
    },
    {
      text: "A nested list's rows never count for its parent's limit or positions.",
      example: {
        library: 'Cocooned',
        markup: { isNested: true, options: { limit: 3, isInnerBare: true } },
        steps: [add],
      },
    },
    {
      text: 'A link with `data-confirm` waits for the answer, whichever script was loaded first.',
      example: {
        library: 'Cocooned',
        markup: {
          onRemove: 'data-confirm="Sure?"',
          more: '<script src="/node_modules/jquery-ujs/src/rails.js"></script>',
        },
        steps: [remove()],
      },
    },
  ],

  'By design': [
    {
      text: 'Focus follows a click, each change is announced, and elements gain `aria-disabled` and `data-cocooned-*` attributes.',
      example: { library: 'Cocoon', steps: [add, { code: 'seen(document.activeElement.localName)' }] },
      overlook: ({ view }) => ({ view: view.replace(/\n<div>[^<]*\n?<\/>(?=\n<\/>$)/, '') }),
    },
    {
      text: "Cocoon's events are native ones too, so a listener from `addEventListener`, which Cocoon never called, now runs.",
      example: {
        library: 'Cocoon',
        script: `addEventListener('cocoon:after-insert', ({ detail }) => seen(detail.node))`,
        steps: [add],
      },
    },
    {
      text: 'The `cocoon:*` events also come for the rows of nested_form and Stimulus Components.',
      example: {
        library: 'nested_form',
        script: `$(document).on('cocoon:after-insert', () => seen('cocoon'))`,
        steps: [add],
      },
    },
    {
      text: 'A trigger with `data-turbo-confirm` asks its question.',
      example: {
        library: 'Stimulus Components',
        markup: { onRemove: 'data-turbo-confirm="Sure?"' },
        steps: [remove()],
      },
    },
    {
      text: 'A destroy field gets `1`, where Cocooned writes `true`.',
      example: { library: 'Cocooned', steps: [remove()] },
      overlook: ({ submitted }) => ({ submitted: submitted.replaceAll('[_destroy]=true', '[_destroy]=1') }),
    },
    {
      text: "At Cocooned's limit, `limit-reached` is sent without a `before-insert`. Positions are numbered before an `after-` event.",
      example: { library: 'Cocooned', markup: { options: { limit: 2 } }, steps: [add] },
      overlook({ log }) {
        const lines = log.split('\n')
        const firstLimit = lines.findIndex((line) => line.includes('limit-reached'))
        return { log: without(log, (line, i) => firstLimit >= 0 && i > firstLimit && line.includes('before-insert')) }
      },
    },
    {
      text: "Cocooned's `up` and `down` links work without `reorderable`, and a row's hidden id moves with it.",
      example: { library: 'Cocooned', steps: [{ on: '.down' }] },
      overlook: ({ submitted }) => ({
        submitted: [
          without(submitted, (line) => line.includes('[id]=')),
          ...(submitted.match(/^.*\[id]=.*/gm) ?? []).sort(),
        ].join('\n'),
      }),
    },
    {
      text: 'A mistake, such as an unknown option or a count above 1,000, logs an error and changes nothing.',
      example: { library: 'Cocooned', markup: { options: { colour: 'red' } }, steps: [add] },
    },
  ],
}

export const ALL = Object.values(DIFFERENCES).flat()

export function overlooking(states, except) {
  const rules = ALL.filter((it) => it.overlook && it !== except)
  return states.map((state) => {
    for (const { overlook } of rules) Object.assign(state, overlook(state))
    return state
  })
}
