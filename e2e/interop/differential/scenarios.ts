/** Pages that behave the same with an original and with ours: written ones, and random ones. */
import fc from 'fast-check'
import { library } from '../../support/site.js'
import { LISTENERS } from './listeners.js'
import { EXTRAS } from './page.js'

const add = { on: '.items > .add, .items > p > .add' }
const remove = (pick = 0) => ({ on: '.remove', pick })
const both = [add, remove(2), remove(0)]
const SOFT = '<input type="hidden" name="PREFIX[archived]" value="0">'
const BOX =
  '<label><input type="hidden" name="PREFIX[_destroy]" value="0"><input type="checkbox" name="PREFIX[_destroy]" value="1">Delete</label>'
const box = { on: '[type=checkbox]' }
const jquery = (file) => library(`${file}/jquery.js`) + library('jquery-ujs/src/rails.js')

const SUBCLASS = `
  add(event) { if (everyOther('add')) super.add(event); seen('subclass', this.templateTarget, this.wrapperSelectorValue) }
  remove(event) { super.remove(event); seen('subclass') }`
const modules = (from, subclass) => `<script type="importmap">{"imports": {"cocooned-ts": "/dist/cocooned.js",
  "@hotwired/stimulus": "/node_modules/@hotwired/stimulus/dist/stimulus.js"}}</script>
  <script type="module">import RailsNestedForm from '${from}'; application.register('lines', class extends RailsNestedForm { ${subclass} })</script>`

/** A page whose controller is a subclass with this body, under another identifier. */
const subclassed = (body, edit = (html) => html) => ({
  original: modules('/node_modules/@stimulus-components/rails-nested-form/dist/stimulus-rails-nested-form.mjs', body),
  ours: modules('/dist/nested-form-controller.js', body),
  edit: (html) => edit(html.replace(/nested-form(?!-wrapper)/g, 'lines')),
})
const withoutWrapperClass = (html) => html.replaceAll('nested-form-wrapper ', '')

const OVERRIDES = {
  'the wrapper, by a getter': subclassed(
    `kind = '.row'; get wrapperSelectorValue() { return this.kind }`,
    withoutWrapperClass,
  ),
  'the wrapper, by a default': subclassed(
    `static values = { wrapperSelector: { type: String, default: '.row' } }`,
    withoutWrapperClass,
  ),
  'the target': subclassed(`get targetTarget() { return this.element.firstElementChild }`, (html) =>
    html.replace('data-lines-target="target"', ''),
  ),
  'the template': subclassed(`get templateTarget() { return this.element.querySelector('template') }`, (html) =>
    html.replace('data-lines-target="template"', ''),
  ),
}

const flaggedFirst = {
  "the page's own handler flags and hides the row on the same click": {
    markup: {
      onRemove: `onclick="const row = this.closest('.row'); row.hidden = true; row.querySelector('[name*=_destroy]').value = 1"`,
    },
    steps: both,
  },
}

/** The first row's end tag is missing, so what follows stands in that row. */
const unclosed = {
  'an add link that an unclosed <div> has left in a row': {
    markup: { saved: 1, edit: (html) => html.replace('<input class="title"', '<div>$&') },
    steps: [{ on: '.add' }, { on: '.add' }, { on: '.title', pick: 2, by: 'typing' }],
  },
}

const selfClosed = Object.fromEntries(
  ['jq19', 'jq1/dist', 'jquery/dist'].map((file) => [
    `a self-closed tag in the template, with ${file}`,
    { needs: jquery(file), markup: { saved: 0, extras: ['<span class="box" /><br/>'] }, steps: [add] },
  ]),
)

const throughJQuery = {
  ...selfClosed,
  ...flaggedFirst,
  'a click from jQuery': { script: `$(() => $('.add').trigger('click'))`, steps: [{ ...remove(), by: 'jQuery' }] },
  'a later handler sees the result': { listeners: ['earlier', 'later', 'direct', 'onForm'], steps: both },
  'a handler stops the click': { listeners: ['veto'], steps: [remove(), remove()] },
  'Cancel in a confirmation': {
    needs: jquery('jquery/dist'),
    markup: { onRemove: 'data-confirm="Sure?"' },
    steps: both,
  },
  'Cancel, with jQuery 1.9': { needs: jquery('jq19'), markup: { onRemove: 'data-confirm="Sure?"' }, steps: both },
  'the index in text, values, classes, handlers and scripts': {
    markup: { extras: Object.keys(EXTRAS), isNested: true },
    steps: [add, { on: '.notes .add', pick: 2 }, { on: '.notes .add', pick: 1 }],
  },
  'a second <tr> and a script beside the row': {
    markup: { isTable: true, beside: `<tr><td><input name="PREFIX[day]"></td></tr>${EXTRAS.script}` },
    steps: [add],
  },
  'a soft delete by the field in front of the link': { markup: { flag: SOFT }, steps: both },
  'a destroy check box': { markup: { flag: BOX }, steps: [box, box, box] },
  "the page's own undo of a saved row": {
    steps: [remove(), { code: `void $('.row').first().show().find('[name$="[_destroy]"]').val('false')` }, remove()],
  },
}

export const WRITTEN = {
  Cocoon: {
    ...throughJQuery,
    ...unclosed,
    'a listener resets the destroy field': { listeners: ['softDelete'], steps: both },
    'a listener cancels one row of several': { markup: { count: 3 }, listeners: ['cancel'], steps: [add] },
    'the page puts a row back': {
      script: `let last; $('form').on('cocoon:after-remove', (_, row) => { last = row })`,
      steps: [add, remove(2), { code: `void $('.add').parent().before(last)` }, remove(2)],
    },
    'settings and a function from .data()': {
      script: `$('.add').data('association-insertion-method', 'prepend').data('association-insertion-node', (link) => (seen('function'), link.closest('section')))`,
      steps: both,
    },
    'a nested link learns its target when the page is ready': {
      markup: { isNested: true },
      listeners: ['lateTarget'],
      steps: [{ on: '.notes .add' }, remove(), add, { on: '.notes .add', pick: 1 }],
    },
    'a nested link has a target that is not there at first': {
      markup: {
        isNested: true,
        saved: 1,
        edit: (html) => html.replace('data-association="note"', '$& data-association-insertion-node="#later"'),
      },
      script: `$(() => $('.notes .add').data('association-insertion-node', '.notes > p'))`,
      steps: [{ on: '.notes .add' }, remove()],
    },
    'another jQuery method': {
      markup: {
        onAdd: 'data-association-insertion-node="#one" data-association-insertion-method="html"',
        more: '<div id="one">None</div>',
      },
      steps: [add, add],
    },
    'another jQuery traversal': {
      markup: {
        onAdd:
          'data-association-insertion-node="section" data-association-insertion-traversal="parents" data-association-insertion-method="append"',
      },
      steps: both,
    },
    'a link among its rows': { markup: { edit: (html) => html.replace(/<\/?p>/g, '') }, steps: both },
    "the list's link in each saved row": {
      markup: { edit: (html) => html.replaceAll('Remove</a>', `$&${/<p>(.*?)<\/p>/s.exec(html)[1]}`) },
      steps: [{ on: '.row > .add', pick: 1 }, { on: '.row > .add' }, remove(1), add],
    },
    'a wrapper class': {
      markup: { onRemove: 'data-wrapper-class="row"', edit: (html) => html.replaceAll('nested-fields ', '') },
      steps: both,
    },
    'the page takes the handler off': { script: `$(document).off('click', '.add_fields')`, steps: [add] },
  },

  nested_form: {
    ...throughJQuery,
    'an overridden insertFields and newId': { listeners: ['insertFields', 'newId'], steps: [add, add, remove()] },
    'a call to addFields': { steps: [{ code: `void nestedFormEvents.addFields({ currentTarget: $('.add')[0] })` }] },
    'a listener hides the link that has the focus at its limit': {
      markup: { onAdd: 'data-limit="3"' },
      script: `$(document).on('nested:fieldAdded', () => { const link = $(document.activeElement); link.toggle(link.siblings('.fields:visible').length < link.data('limit')) })
        .on('nested:fieldRemoved', ({ target }) => $(target).siblings('.add').show())`,
      steps: [add, add, remove(), add],
    },
    'a listener takes a removed row off the page': {
      script: `$('form').on('nested:fieldRemoved', (event) => event.field.remove())`,
      steps: [...both, add],
    },
    'a link that loses its class': { steps: [{ code: `void $('.add').removeClass('add_nested_fields')` }, add] },
    "the page's own undo of a new row": {
      steps: [add, remove(2), { code: `void $('.row').last().show().find('[name$="[_destroy]"]').val('false')` }],
    },
    'a radio button that names its row': {
      markup: { extras: ['<input type="radio" name="list[main]" value="#">'] },
      steps: [add, add, { on: '[type=radio]', pick: 3 }],
    },
  },

  'nested_form with Prototype': {
    ...flaggedFirst,
    'adding before the link': { listeners: ['later'], steps: both },
    'adding to a target': { markup: { isAppended: true }, steps: both },
  },

  'Stimulus Components': {
    ...flaggedFirst,
    ...unclosed,
    'actions in their order': {
      markup: { action: 'page#note nested-form#X page#note' },
      listeners: ['later'],
      steps: both,
    },
    'an earlier action stops it': {
      markup: { action: 'page#veto nested-form#X' },
      steps: [add, add, remove(), remove()],
    },
    'other events and controllers': {
      markup: {
        more: `<input class="scan" data-action="keydown.enter->nested-form#add"><button type="button" class="other" data-action="my-nested-form#add">Other</button>
          <select data-action="nested-form#add"><option>a<option>b</select><i data-action="keydown.ctrl+m@window->nested-form#add"></i>`,
      },
      steps: [
        { on: '.scan' },
        { on: '.other' },
        ...['a', 'Enter', 'Shift+Escape', 'Control+m'].map((by) => ({ on: '.scan', by })),
        { on: 'select', by: 'ArrowDown' },
      ],
    },
    'the index everywhere, and a script that stays dead': { markup: { extras: Object.keys(EXTRAS) }, steps: both },
    'a destroy check box': { markup: { flag: BOX }, steps: [box, box, box] },
    'a row without data-new-record': {
      markup: { edit: (html) => html.replace(/data-new-record="\w+"/g, '') },
      steps: both,
    },
    'a subclass under another identifier': { ...subclassed(SUBCLASS), steps: [add, ...both] },
    ...Object.fromEntries(
      Object.entries(OVERRIDES).map(([name, it]) => [`a subclass overrides ${name}`, { ...it, steps: both }]),
    ),
    'a subclass removes by itself, and hides by a class': {
      ...subclassed(`remove({ target }) {
        const row = target.closest(this.wrapperSelectorValue)
        if (row.dataset.newRecord === 'true') return row.remove()
        row.classList.add('gone')
        row.querySelector('[name*=_destroy]').value = '1' }`),
      markup: { more: '<style>.gone { display: none !important }</style>' },
      steps: both,
    },
    'a subclass adds by itself, and numbers the rows after a removal': {
      ...subclassed(`add() { this.targetTarget.insertAdjacentHTML('beforebegin', this.templateTarget.innerHTML.replaceAll('NEW_RECORD', Date.now())) }
        remove(event) {
          super.remove(event)
          const live = [...this.element.querySelectorAll('.row')].filter((row) => row.style.display !== 'none')
          live.forEach((row, i) => { row.querySelector('[name$="[position]"]').value = i + 1 }) }`),
      steps: [add, ...both],
    },
    'a subclass counts its rows when it connects, and after each action': {
      ...subclassed(`connect() { super.connect(); this.total() }
        add(event) { super.add(event); this.total() }
        remove(event) { super.remove(event); this.total() }
        total() { seen(this.element.querySelectorAll('.row').length) }`),
      steps: both,
    },
  },

  Cocooned: {
    ...flaggedFirst,
    'an add link that an unclosed <div> has left in a row': {
      ...Object.values(unclosed)[0],
      script: 'seen = () => {}',
    },
    'later handlers see the result': {
      listeners: ['later', 'onLink'],
      markup: { options: { reorderable: true } },
      steps: [...both, add, { on: '.down' }],
    },
    'a limit in a string': { markup: { options: { limit: '3' } }, steps: [add, add] },
    'no container': {
      original: '<script src="/cocooned-jquery.js"></script>',
      markup: { hasContainer: false },
      steps: [add],
    },
    'a nested list without a container': {
      markup: { isNested: true, options: { isInnerBare: true } },
      script: `seen = () => {}`,
      steps: [{ on: '.notes .add' }, { on: '.notes .remove', pick: 1 }, { on: '.notes .remove' }],
    },
    'siblings searches descendants': {
      markup: {
        onAdd:
          'data-association-insertion-node=".deep" data-association-insertion-traversal="siblings" data-association-insertion-method="append"',
        edit: (html) => html.replace('<p>', '<p><span><span class="deep"></span></span>'),
      },
      steps: [add],
    },
  },
}

const some = (values) => fc.subarray(values)
const maybe = (value) => fc.constantFrom(undefined, undefined, value)
const inJQuery = {
  extras: some(Object.keys(EXTRAS)),
  isNested: fc.boolean(),
  isTable: fc.boolean(),
  isAppended: fc.boolean(),
  flag: maybe(SOFT),
}

/** The markup options of each library, short of those that its original gets wrong. */
const MARKUP = {
  Cocoon: { ...inJQuery, count: fc.constantFrom(1, 1, 2), isSingular: fc.boolean() },
  nested_form: { ...inJQuery, saved: fc.integer({ min: 1, max: 2 }) },
  'nested_form with Prototype': { extras: some(['text', 'value', 'class']), isAppended: fc.boolean() },
  'Stimulus Components': {
    extras: some(Object.keys(EXTRAS)),
    action: fc
      .tuple(some(['page#note', 'page#veto']), fc.constantFrom('', 'click->'), some(['page#note']))
      .map(([before, event, after]) => [...before, `${event}nested-form#X`, ...after].join(' ')),
  },
  Cocooned: {
    isAppended: fc.boolean(),
    count: fc.constantFrom(1, 1, 2),
    options: fc.record({ limit: fc.constantFrom(false, 3, '4'), reorderable: fc.constantFrom(true, { startAt: 0 }) }),
  },
}

export function randomScenario(library) {
  const hasJQuery = library === 'Cocoon' || library === 'nested_form'
  const by = fc.constantFrom('mouse', hasJQuery ? 'jQuery' : 'mouse')
  const links = ['.add', '.add', '.remove', ...(library === 'Cocooned' ? ['.up', '.down'] : [])]
  const click = fc.record({ on: fc.constantFrom(...links), pick: fc.nat(9), by })
  const typing = fc.record({ on: fc.constant('.title'), pick: fc.nat(9), by: fc.constant('typing') })
  const subclasses = library === 'Stimulus Components' ? Object.values(OVERRIDES) : []
  const page = fc.record({
    library: fc.constant(library),
    markup: fc.record({ saved: fc.nat(2), ...MARKUP[library] }),
    listeners: some(Object.keys(LISTENERS[library]).filter((name) => name !== 'events')),
    steps: fc.array(fc.oneof({ arbitrary: click, weight: 5 }, { arbitrary: typing, weight: 1 }), {
      minLength: 3,
      maxLength: 8,
    }),
  })
  return fc.tuple(page, fc.constantFrom({}, {}, {}, ...subclasses)).map(([it, subclass]) => ({ ...it, ...subclass }))
}
