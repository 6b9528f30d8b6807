import type { Draft } from './recipe.js'

const ingredients = (...rows: [string, string, string][]): Draft[] =>
  rows.map(([quantity, unit, name]) => ({ quantity, unit, name }))

export const SEED: Draft = {
  title: 'Lemon tart',
  notes: 'Serves eight. Best on the day after.',
  sections_attributes: [
    {
      name: 'Pastry',
      ingredients_attributes: ingredients(['200', 'g', 'Flour'], ['100', 'g', 'Cold butter'], ['1', '', 'Egg yolk']),
    },
    { name: 'Filling', ingredients_attributes: ingredients(['4', '', 'Lemons'], ['150', 'ml', 'Crème fraîche']) },
  ],
  steps_attributes: [
    { text: 'Make the pastry', steps_attributes: [{ text: 'Rub the butter into the flour' }, { text: 'Chill it' }] },
    { text: 'Fill, and bake at 150 °C until just set' },
  ],
}
