import { createStore } from '@smudge/core'
import { useDirty, useField, useRows, useSelector } from '@smudge/react'
import { act, fireEvent, render, renderHook, screen } from '@testing-library/react'
import { memo } from 'react'
import { expect, test } from 'vitest'

function grid(rows) {
  const store = createStore({ rows })
  const renders = []
  const Line = memo(({ line }) => {
    const { props } = useField(line.at('text'))
    renders.push(props.value)
    return <input {...props} data-dirty={useDirty(line)} />
  })
  const Grid = () => useRows(store.at('rows')).map((row) => <Line key={row.key} line={row.part} />)
  render(<Grid />)
  renders.length = 0
  return { store, renders, inputs: () => screen.queryAllByRole('textbox') }
}

const keyed = () => ['a', 'b'].map((text) => ({ id: text, text }))

test('rows take parts: a key renders one row, and fresh data none', () => {
  const { store, renders, inputs } = grid(keyed())
  act(() => store.set('rows', keyed()))
  fireEvent.change(inputs()[1], { target: { value: 'bx' } })
  expect([...new Set(renders)]).toEqual(['bx'])
  expect(inputs().map(({ dataset }) => dataset.dirty)).toEqual(['false', 'true'])
})

test('an input follows its row, and its name is the whole path', () => {
  const { store, inputs } = grid(keyed())
  const [first] = inputs()
  act(() => void store.state.rows.reverse())
  fireEvent.change(first, { target: { value: 'ax' } })
  expect([first.name, store.get('rows.1.text')]).toEqual(['rows.1.text', 'ax'])
  act(() => store.delete('rows.0'))
  expect(inputs()).toEqual([first])
})

test('a new row without a key stays editable when it is replaced by an edited copy', () => {
  const { store, inputs } = grid([])
  act(() => void store.state.rows.push({ text: 'a' }))
  act(() => store.set('rows.0', { text: 'b' }))
  fireEvent.change(inputs()[0], { target: { value: 'c' } })
  expect(store.snapshot('rows')).toEqual([{ text: 'c' }])
})

test('a row’s part is hidden, and is that row’s even if it is first read after a move', () => {
  const store = createStore({ rows: keyed(), tags: ['x'] })
  const [row] = renderHook(() => useRows(store, 'rows')).result.current
  expect(Object.keys(row)).toEqual(['key', 'index', 'path'])
  act(() => void store.state.rows.reverse())
  expect(row.part).toBe(store.at('rows.1'))
  expect(renderHook(() => useRows(store, 'tags')).result.current[0].part).toBe(store.at('tags.0'))
})

test('a part’s field takes options, and removes the parent that typing made', () => {
  const store = createStore({})
  const part = store.at('address.floor')
  const Floor = () => (
    <input {...useField(part, { as: 'number' }).props} title={`${useSelector(part)}`} />
  )
  render(<Floor />)
  fireEvent.change(screen.getByRole('textbox'), { target: { value: '3' } })
  expect([store.snapshot(), screen.getByRole('textbox').title]).toEqual([
    { address: { floor: 3 } },
    '3',
  ])
  fireEvent.change(screen.getByRole('textbox'), { target: { value: '' } })
  expect(store.snapshot()).toEqual({})
})
