import { rowGroup } from '@smudge/core'

// What format-1.base64 holds: a seed, and then edits by two peers. Neither file may change.

const cards = rowGroup()

export const sampleRules = {
  fields: { 'columns.*.cards': { group: cards }, price: { atomic: true } },
}

export const sampleState = {
  title: 'Plan/B: 100%',
  owner: { id: 2, name: 'Sales' },
  columns: [
    { id: 'done', cards: [{ id: 1, text: 'moved and renamed' }] },
    { id: 'todo', cards: [{ id: 3, text: 'added' }] },
  ],
  tags: ['x', 'x', 'z'],
  price: { amount: 5n, history: [1, Number.NaN] },
  stock: new Map([
    [1, { count: -0 }],
    ['1', undefined],
  ]),
  roles: new Set(['a']),
  'due.at/noon': new Date(1000),
}
