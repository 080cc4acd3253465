import { createStore, query } from '@smudge/core'
import { createForm } from '@smudge/core/form'
import { useField, useSelector } from '@smudge/react'
import { act, fireEvent, render } from '@testing-library/react'
import { expect, test } from 'vitest'

const find = (name) => document.querySelector(`[name="${name}"]`)
const enter = (name, value) => fireEvent.change(find(name), { target: { value } })

function groupedGrid(rows) {
  const form = createForm(createStore(rows))
  const all = query(form, { groupBy: (row) => row.country })
  const Row = ({ row }) => (
    <p>
      <input {...useField(row, 'country').props} />
      <input {...useField(row, 'sum').props} />
    </p>
  )
  const Group = ({ group }) =>
    useSelector(form, () => group.rows()).map((row) => <Row key={all.keyOf(row)} row={row} />)
  const Grid = () =>
    useSelector(form, all.groups).map((name) => <Group key={name} group={all.group(name)} />)
  render(<Grid />)
  return form
}

test('a row that is shown in another group keeps its focus and its unreadable text', () => {
  const form = groupedGrid(['AU', 'NZ'].map((country, id) => ({ id, country, sum: 10 })))
  enter('0.sum', '105x')
  const before = find('0.country')
  act(() => before.focus())
  enter('0.country', 'NZ')
  expect([before.isConnected, document.activeElement]).toEqual([false, find('0.country')])
  expect([find('0.sum').value, form.errors().map(({ path }) => path)]).toEqual(['105x', ['0.sum']])
})

test('a row keeps its input when the server gives it an id', async () => {
  const form = groupedGrid([])
  act(() => void form.state.push({ id: 'new', country: 'NZ', sum: 1 }))
  const input = find('0.sum')
  await act(() => form.save(({ accept }) => accept([{ id: 7, country: 'NZ', sum: 1 }])))
  act(() => void form.state.push({ id: 8, country: 'NZ', sum: 2 }))
  expect(find('0.sum')).toBe(input)
  expect(find('1.sum').value).toBe('2')
})
