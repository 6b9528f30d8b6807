import { WIDGETS } from './widgets.js'

/**
 * All that may differ from the last release. Each names a wrong result, and tells whether a state has it, or how often. A difference
 * is allowed only where the release has one of these and the build does not.
 */
const count = (text, part) => text.split(part).length - 1
const indicesOf = (submitted, key) => [...submitted.matchAll(new RegExp(`(\\w+)]\\[${key}]=`, 'g'))].map(([, it]) => it)

const DONE_BY_0_3_0 = {
  "a new Symfony row gets a removed record's key": ({ page, state }) =>
    page.server === 'symfony' && state.submitted.includes(`[${page.saved}][title]`),

  'a Symfony collection whose name ends in _attributes is no list': ({ page, state, before, step: [action, pick] }) => {
    if (page.server !== 'symfony' || !page.collection.endsWith('_attributes')) return false
    const rowsIn = ({ view }) => view.match(/title=.*(?= line)/g) ?? []
    const isCopyMisplaced =
      action === 'duplicate' && rowsIn(state).at(-1) !== rowsIn(before)[pick % rowsIn(before).length]
    const showsUnsavedOrder = page.order === 'nothing' && (state.log.includes('after-move') || isCopyMisplaced)
    return showsUnsavedOrder || (state.errors.length > 0 && !refusesMove(state))
  },

  'a list that create() made is taken for a collection': ({ page, state }) =>
    page.server === 'created' &&
    (count(state.submitted, /\[id]=\d/) < page.saved ||
      refusesMove(state) ||
      count(state.submitted, /\[\d]\[title]/) > page.saved),

  'a reorderable list refuses a move': ({ page, state }) => isOrderedByPage(page) && refusesMove(state),

  'a reorderable list shows a copy last': ({ page, state, before, step: [action, pick] }) => {
    const titlesIn = ({ view }) => view.match(/title=.*?(?= product)/g) ?? []
    const at = pick % titlesIn(before).length
    const expected = titlesIn(before).toSpliced(at, 0, titlesIn(before)[at])
    const lastIn = ({ submitted }) =>
      `${['title', 'id'].map((key) => submitted.match(new RegExp(`\\b${key}]?=.*`, 'g'))?.at(-1))}`
    const isLast = () => `${titlesIn(state)}` !== `${expected}` || lastIn(state) !== lastIn(before)
    return isOrderedByPage(page) && action === 'duplicate' && at >= 0 && isLast()
  },

  'a new row leaves its section': ({ page, state, before, step: [action, pick] }) => {
    const sections = before.view.match(/^section\d/gm) ?? []
    const section = { add: 'section0', duplicate: sections[pick % sections.length] }[action]
    return page.hasSections && !!section && count(state.view, section) === count(before.view, section)
  },

  "another record's fields get the index of the row that they were put into": ({ state }) =>
    state.submitted.includes('[id]=77') && !state.submitted.includes('[9][id]=77'),

  "a page's own renumbering is undone": ({ page, state }) =>
    page.server === 'omitting' &&
    page.scripts.includes('a listener renames the enabled fields') &&
    /^change /m.test(state.log) &&
    indicesOf(state.submitted, 'title').some((index, i) => index !== `${i}`),

  "a number that the page's observer wrote is put back": ({ state }) => /of (line|total)/.test(state.log),

  'a move, an undo or a copy overwrites a typed price': ({ state, before, step: [action] }) =>
    action !== 'choose' && count(state.view, 'price=99') > count(before.view, 'price=99'),
}

/** Counts the rows of one widget's pages in which a picked value, or what is derived from it, is not there. */
const lostUnder =
  (widget) =>
  ({ page, state }) =>
    [...(page.widget === widget ? state.view.matchAll(/picked=(\S+) w=(\S*)(?: cost=(\S*))?/g) : [])].filter(
      ([, picked, value, cost = picked.slice(-2)]) => value !== picked || cost !== picked.slice(-2),
    ).length

const DONE_BY_0_4_0 = Object.fromEntries(
  Object.keys(WIDGETS).map((it) => [`a value is lost with ${it}`, lostUnder(it)]),
)

/** The wrong results that each release brought to pages which had worked with the one before. */
export const HARM = { '0.3.0': DONE_BY_0_3_0, '0.4.0': DONE_BY_0_4_0 }
const WRONG_RESULTS = Object.assign({}, ...Object.values(HARM))

const refusesMove = ({ errors }) => errors.some((error) => error.includes('would not save a move'))
const isOrderedByPage = ({ server, order }) => /django|symfony/.test(server) && /own field|listener/.test(order)

/**
 * Compares two builds' states up to the first step at which they differ. Returns that step's number, and the wrong
 * results that only one of them has there.
 */
export function firstDifference(page, release, build) {
  const at = release.findIndex((state, i) => JSON.stringify(state) !== JSON.stringify(build[i]))
  if (at < 0) return
  const timesIn = (states, name) => {
    const moment = { page, state: states[at], before: states[at - 1] ?? states[at], step: page.steps[at - 1] ?? [] }
    return Number(WRONG_RESULTS[name](moment))
  }
  const moreIn = (states, others) =>
    Object.keys(WRONG_RESULTS).filter((it) => timesIn(states, it) > timesIn(others, it))
  return { at, corrected: moreIn(release, build), caused: moreIn(build, release) }
}
