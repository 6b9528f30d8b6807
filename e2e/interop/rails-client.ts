import { RAILS } from './servers.js'

const post = (path, type, body) => fetch(RAILS + path, { method: 'POST', headers: { 'content-type': type }, body })

/** Saves a list from nested attributes, and returns it as the database has it. */
export async function createList(attributes) {
  return (await post('/lists', 'application/json', JSON.stringify({ list: { name: 'Trip', ...attributes } }))).json()
}

export async function readList({ id }) {
  return (await fetch(`${RAILS}/lists/${id}`)).json()
}

/** Submits fields as a form would, and returns Rails' answer: `Saved`, or the class of its error. */
export async function updateList({ id }, entries) {
  const body = new URLSearchParams([['_method', 'patch'], ...entries])
  return (await post(`/lists/${id}?replay=1`, 'application/x-www-form-urlencoded', `${body}`)).text()
}

export async function parseWithRack(body) {
  return (await post('/oracle/params', 'application/json', JSON.stringify({ body }))).json()
}

export const titled = (...titles) => titles.map((title, i) => ({ title, position: i + 1 }))
