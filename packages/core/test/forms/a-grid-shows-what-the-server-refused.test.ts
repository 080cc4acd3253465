import { saveRows } from '@smudge/core'
import { expect, test } from 'vitest'
import { rows } from '../support.js'
import { formOf } from './support.js'

const errors = { qty: 'Sold out' }

function editedGrid() {
  const { form } = formOf({ rows: rows(2) })
  form.set('rows.1.qty', 9)
  return form
}

test.each([
  ['gives', () => ({ errors })],
  ['accepts', ({ accept }) => accept({ errors })],
  ['throws', () => Promise.reject(Object.assign(new Error('422'), { errors }))],
  ['gives, from the top of the form,', () => ({ errors: { 'rows.1.qty': 'Sold out' } })],
])(
  'a row whose handler %s errors stays dirty and shows them, until it is saved',
  async (_, update) => {
    const form = editedGrid()
    const failures = await saveRows(form.at('rows'), { update })
    expect(failures.map(({ row }) => row.snapshot())).toEqual([{ id: 1, qty: 9 }])
    expect(form.dirtyPaths()).toEqual(['rows.1.qty'])
    expect(form.errors()).toEqual([{ path: 'rows.1.qty', message: 'Sold out' }])

    expect(await saveRows(form.at('rows'), { update() {} })).toEqual([])
    expect([form.isDirty(), form.errors()]).toEqual([false, []])
  },
)

test('a failure has what was thrown, or has the refusal as its cause', async () => {
  const form = editedGrid()
  const [offline, refusal] = [new Error('Offline'), { success: false, message: 'Closed' }]
  const [thrown] = await saveRows(form.at('rows'), { update: () => Promise.reject(offline) })
  expect([thrown.error, thrown.row.error()]).toEqual([offline, 'Offline'])
  const [refused] = await saveRows(form.at('rows'), { update: () => refusal })
  expect(refused.error).toMatchObject({ code: 'save-failed', cause: refusal })
  expect(refused.row.error()).toBe('Closed')
})

test.each([
  [{ bio: '' }, 'bio', 'profile.bio'],
  [{ bio: '' }, 'profile.bio', 'profile.bio'],
  [{ profile: { bio: '' } }, 'profile.bio', 'profile.profile.bio'],
])('for the section %j, an error at %s goes to %s', async (profile, given, path) => {
  const { form } = formOf({ profile })
  await form.at('profile').handleSubmit(() => ({ errors: { [given]: 'No' } }))()
  expect(form.errors()).toEqual([{ path, message: 'No' }])
})
