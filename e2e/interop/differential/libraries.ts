/** Each original: how a page loads it, what takes its place, and how its helpers spell a list. */
import { readFileSync } from 'node:fs'
import { quote } from '../../../src/testing/forms.js'
import { bundle } from '../../support/bundle.js'
import { installed } from '../../support/installed.js'
import { FULL, JQUERY, library } from '../../support/site.js'

const GEM = '/usr/share/ruby-nested-form/vendor/assets/javascripts'
const STIMULUS = library('@hotwired/stimulus/dist/stimulus.umd.js')
const script = (path) => `<script src="${path}"></script>`

export async function serveOriginals({ routes }) {
  const sources = {
    '/jquery_nested_form.js': readFileSync(`${GEM}/jquery_nested_form.js`),
    '/prototype_nested_form.js': readFileSync(`${GEM}/prototype_nested_form.js`),
    '/prototype.js': readFileSync('/usr/share/javascript/prototype/prototype.js'),
    '/cocooned.js': await bundle(installed('@notus.sh/cocooned/index.js'), 'original'),
    '/cocooned-jquery.js': await bundle(installed('@notus.sh/cocooned/jquery.js'), 'original'),
  }
  for (const [path, body] of Object.entries(sources))
    routes[path] = { headers: { 'content-type': 'text/javascript' }, body }
}

const nestedForm = {
  placeholder: (name) => `new_${name}`,
  item: () => 'class="fields row"',
  remove: ({ name, attributes }) =>
    `<a href="javascript:void(0)" class="remove_nested_fields remove" data-association="${name}" ${attributes}>Remove</a>`,
  add({ name, template, parent, place, attributes, blueprints }) {
    const id = `${parent === 'list' ? '' : 'items_'}${name}_fields_blueprint`
    blueprints[id] ??= `<div id="${id}" hidden data-blueprint=${quote(template)}></div>`
    return `<a href="javascript:void(0)" class="add_nested_fields add" data-association="${name}" data-blueprint-id="${id}"
      ${place ? `data-target="${place}"` : ''} ${attributes}>Add</a>`
  },
}

const insertion = (place) =>
  place ? `data-association-insertion-node="${place}" data-association-insertion-method="append"` : ''

export const LIBRARIES = {
  Cocoon: {
    needs: JQUERY,
    original: library('@nathanvda/cocoon/cocoon.js'),
    placeholder: (name, { isSingular }) => `new_${isSingular ? name.slice(0, -1) : name}`,
    item: () => 'class="nested-fields row"',
    remove: ({ isSaved, attributes }) =>
      `<a href="#" class="remove_fields remove ${isSaved ? 'existing' : 'dynamic'}" ${attributes}>Remove</a>`,
    add: ({
      name,
      template,
      place,
      count,
      attributes,
    }) => `<p><a href="#" ${attributes} class="add_fields add" data-count="${count}"
      data-association="${name.slice(0, -1)}" data-associations="${name}" ${insertion(place)}
      data-association-insertion-template=${quote(template)}>Add</a></p>`,
  },

  nested_form: { ...nestedForm, needs: JQUERY, original: script('/jquery_nested_form.js') },

  'nested_form with Prototype': {
    ...nestedForm,
    needs: script('/prototype.js'),
    original: script('/prototype_nested_form.js'),
  },

  'Stimulus Components': {
    needs: `${STIMULUS}<script>const application = Stimulus.Application.start()</script>`,
    original: `${library('@stimulus-components/rails-nested-form/dist/stimulus-rails-nested-form.umd.js')}
      <script>application.register('nested-form', StimulusRailsNestedForm)</script>`,
    placeholder: () => 'NEW_RECORD',
    list: () => 'data-controller="nested-form page"',
    item: (isSaved) => `class="nested-form-wrapper row" data-new-record="${!isSaved}"`,
    remove: ({ action = 'nested-form#X', attributes }) =>
      `<button type="button" class="remove" data-action="${action.replace('X', 'remove')}" ${attributes}>Remove</button>`,
    add: ({
      template,
      action = 'nested-form#X',
      attributes,
    }) => `<template data-nested-form-target="template">${template}</template>
      <div data-nested-form-target="target"></div>
      <button type="button" class="add" data-action="${action.replace('X', 'add')}" ${attributes}>Add</button>`,
  },

  Cocooned: {
    needs: JQUERY,
    original: `${script('/cocooned.js')}<script>addEventListener('DOMContentLoaded', () => original.start())</script>`,
    placeholder: (name) => `new_${name}`,
    list: ({ options, hasContainer = true }, isInner) =>
      hasContainer && (!isInner || options?.isInnerBare !== true)
        ? `data-cocooned-container data-cocooned-options=${quote(JSON.stringify({ animate: false, ...options, isInnerBare: undefined }))}`
        : '',
    item: () => 'data-cocooned-item class="row"',
    remove: ({
      isSaved,
      attributes,
    }) => `<a href="#" class="cocooned-remove remove_fields remove" data-cocooned-trigger="remove"
      data-cocooned-persisted="${isSaved}" ${attributes}>Remove</a>
      ${['up', 'down'].map((it) => `<a href="#" class="cocooned-move-${it} ${it}" data-cocooned-trigger="${it}">${it}</a>`).join(' ')}`,
    add: ({
      name,
      template,
      place,
      count,
      attributes,
    }) => `<p><a href="#" ${attributes} class="cocooned-add add_fields add"
      data-cocooned-trigger="add" data-association="${name}" data-template="${name}" data-association-insertion-count="${count}"
      ${insertion(place)}>Add</a><template data-name="${name}">${template}</template></p>`,
  },
}

export const OURS = FULL
