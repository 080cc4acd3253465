import { aggregate, createStore, edits, query } from '@smudge/core'
import { useSelector } from '@smudge/react'
import { act, render } from '@testing-library/react'
import { memo } from 'react'
import { expect, test } from 'vitest'

test.each([1000, 100_000])('among %i rows, a step renders only what it changes', (size) => {
  const store = createStore({ rows: Array.from({ length: size }, (_, id) => ({ id, qty: 1 })) })
  const even = query(store, 'rows', {
    where: ({ id }) => id % 2 === 0,
    sort: (a, b) => a.id - b.id,
  })
  const total = aggregate(even, { map: ({ qty }) => qty, combine: (a, b) => a + b, empty: 0 })
  let renders = []

  const Row = memo(({ row }) => {
    const { id, qty } = useSelector(row)
    renders.push(`row ${id}`)
    return <li>{qty}</li>
  })
  function Page() {
    renders.push('page')
    const rows = useSelector(store, () => even.rows(0, 30))
    return rows.map((row) => <Row key={row.state.id} row={row} />)
  }
  function Total() {
    renders.push('total')
    return <output>{useSelector(total)}</output>
  }
  const Change = memo(({ edit }) => {
    renders.push(edit.kind)
    return <p>{edit.pattern}</p>
  })
  const Changes = () =>
    useSelector(store, () => edits(store)).map((edit) => <Change key={edit.id} edit={edit} />)
  const { container } = render(
    <>
      <Page />
      <Total />
      <Changes />
    </>,
  )

  const rendersOf = (change) => {
    renders = []
    act(() => void change(store.state.rows))
    return renders
  }
  expect(rendersOf((rows) => rows[4].qty++)).toEqual(['row 4', 'total', 'edited'])
  expect(rendersOf((rows) => rows[500].qty++)).toEqual(['total', 'edited'])
  expect(rendersOf((rows) => rows.splice(700, 1))).toEqual(['total', 'removed'])
  expect(rendersOf((rows) => rows.splice(600, 0, { id: -2, qty: 3 }))).toEqual([
    'page',
    'row -2',
    'total',
    'added',
  ])
  expect(container.querySelector('output').textContent).toBe(`${size / 2 + 4}`)
})
