/** What apps' own scripts do. Each function runs in the page, `before` or `after` the library's script. */

/** `seen` notes what a listener was handed, and how many rows were in view at that moment. */
export function recorder() {
  const describe = (it) => {
    if (it?.jquery)
      return `$(${it
        .get()
        .filter((node) => node.nodeType === 1)
        .map(describe)})`
    if (!it?.localName) return `${it}`
    const name = it.querySelector('.title')?.name ?? ''
    return `<${it.localName}.${it.classList[0] ?? ''} ${name}${it.isConnected ? '' : ' detached'}>`
  }
  window.log = []
  window.seen = (...things) => {
    const count = [...document.querySelectorAll('.row')].filter((row) => row.checkVisibility()).length
    log.push(`${things.map(describe).join(' ')}, ${count} rows`)
  }
  const calls = {}
  window.everyOther = (key) => {
    calls[key] = !calls[key]
    return calls[key]
  }
}

const throughJQuery = {
  earlier: { before: () => $(document).on('click', '.add, .remove', () => seen('earlier')) },
  later: {
    after: () => $(document).on('click', '.add, .remove', (event) => seen('later', event.isDefaultPrevented())),
  },
  direct: { after: () => $(document).on('click', () => seen('direct')) },
  onForm: { after: () => $('form').on('click', '.add, .remove', () => seen('form')) },
  veto: {
    after: () => $('form').on('click', '.remove', (event) => void (everyOther('veto') && event.stopPropagation())),
  },
  prevent: { after: () => $('form').on('click', '.add', (event) => event.preventDefault()) },
}

export const LISTENERS = {
  Cocoon: {
    events: {
      after: () =>
        $(document).on(
          'cocoon:before-insert cocoon:after-insert cocoon:before-remove cocoon:after-remove',
          (event, item, click) => seen(event.type, event.target, item, click.type, click.currentTarget.className),
        ),
    },
    ...throughJQuery,
    cancel: {
      after: () => $('form').on('cocoon:before-insert cocoon:before-remove', (event) => everyOther(event.type)),
    },
    fill: { after: () => $('form').on('cocoon:before-insert', (_, item) => void item.find('.title').val('filled')) },
    timeout: {
      after: () => $('form').on('cocoon:before-remove', (event) => void $(event.target).data('remove-timeout', 15)),
    },
    lateTarget: {
      after: () =>
        $(() => {
          $('.notes .add')
            .data('association-insertion-node', (link) => link.closest('section'))
            .data('association-insertion-method', 'append')
        }),
    },
    lateAttributes: {
      after: () =>
        $(() =>
          $('.items > p > .add').attr({
            'data-association-insertion-node': '.items > p',
            'data-association-insertion-method': 'before',
            'data-count': 2,
          }),
        ),
    },
    softDelete: {
      after: () =>
        $('form').on('cocoon:after-remove', (_, item) => void item.find('[name$="[_destroy]"]').val('false')),
    },
  },

  nested_form: {
    events: {
      after() {
        const types = ['Added', 'Removed'].flatMap((it) =>
          ['', ':items', ':notes'].map((name) => `nested:field${it}${name}`),
        )
        $(document).on(types.join(' '), (event) =>
          seen(event.type, event.target, event.field, event.field.closest('section')),
        )
      },
    },
    ...throughJQuery,
    fill: { after: () => $('form').on('nested:fieldAdded', (event) => void event.field.find('.title').val('filled')) },
    countFlags: {
      after: () => $('form').on('nested:fieldRemoved', () => seen($('[name$="[_destroy]"][value=1]').length)),
    },
    lateSettings: {
      after: () =>
        $(() => {
          const link = $('.items > .add')
          link.data('blueprint-id', link.attr('data-blueprint-id')).attr('data-blueprint-id', 'stale')
          link.data('target', link.attr('data-target') ?? '.items')
        }),
    },
    newId: {
      after() {
        let last = 100
        nestedFormEvents.newId = () => last++
      },
    },
    insertFields: {
      after() {
        nestedFormEvents.insertFields = (html, _, link) => $(link).closest('section').prepend(html)
      },
    },
  },

  'nested_form with Prototype': {
    events: {
      after() {
        for (const type of [
          'nested:fieldAdded',
          'nested:fieldAdded:items',
          'nested:fieldRemoved',
          'nested:fieldRemoved:items',
        ]) {
          document.observe(type, (event) => seen(type, event.target, event.memo.field))
        }
      },
    },
    later: { after: () => document.observe('click', () => seen('later')) },
  },

  'Stimulus Components': {
    events: {
      after() {
        for (const type of ['add', 'remove'])
          addEventListener(`rails-nested-form:${type}`, (event) => seen(type, event.target))
        application.register(
          'page',
          class extends Stimulus.Controller {
            note = (event) => seen('action', event.type)
            veto = (event) => everyOther('veto') && event.stopImmediatePropagation()
          },
        )
      },
    },
    later: { after: () => document.addEventListener('click', (event) => seen('later', event.defaultPrevented)) },
    capture: {
      after: () => document.addEventListener('click', (event) => everyOther('stop') && event.stopPropagation(), true),
    },
    onButton: { after: () => document.querySelector('.add').addEventListener('click', () => seen('button')) },
  },

  Cocooned: {
    events: {
      after() {
        const types = ['insert', 'remove', 'move'].flatMap((it) => [`before-${it}`, `after-${it}`])
        for (const type of [...types, 'limit-reached'].flatMap((it) => [`cocooned:${it}`, `cocoon:${it}`])) {
          addEventListener(type, ({ target, detail }) => {
            const node = type.includes('limit') ? '' : detail.node
            seen(type, target, node, detail.link.className, detail.originalEvent.type, detail.cocooned.container)
          })
        }
      },
    },
    later: { after: () => document.addEventListener('click', (event) => seen('later', event.defaultPrevented)) },
    onLink: {
      after: () =>
        addEventListener('load', () =>
          $('.add')
            .last()
            .on('click', () => seen('link')),
        ),
    },
    veto: { after: () => $('.remove').on('click', (event) => void (everyOther('veto') && event.stopPropagation())) },
    cancel: {
      after: () =>
        addEventListener('cocooned:before-remove', (event) => everyOther('cancel') && event.preventDefault()),
    },
    fill: {
      after: () =>
        addEventListener('cocooned:before-insert', ({ detail }) =>
          detail.node.querySelector('.title').setAttribute('value', 'filled'),
        ),
    },
  },
}
