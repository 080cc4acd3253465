// Checked by `tsc`, and never run.
import { createStore } from '@smudge/core'
import { useDirty, useField, useLocalStore, useRows, useSelector } from '@smudge/react'
import { expectTypeOf } from 'vitest'

type Json = string | number | boolean | null | Json[] | { [key: string]: Json }

interface State {
  name: string
  nick?: string
  lines: { qty: number }[]
  meta: Json
}

const store = createStore<State>({ name: '', lines: [], meta: null })

export function Values() {
  expectTypeOf(useSelector(store, 'name')).toEqualTypeOf<string>()
  expectTypeOf(useSelector(store, (s) => s.lines.length)).toEqualTypeOf<number>()
  expectTypeOf(useSelector(store.select('nick'))).toEqualTypeOf<string | undefined>()
  expectTypeOf(useSelector(store)).toEqualTypeOf<State>()
  expectTypeOf(useField(store, 'meta').value).toEqualTypeOf<Json>()
  expectTypeOf(useSelector(store, 'meta.a.b.c.d.e.f.g.h')).toEqualTypeOf<Json | undefined>()
  expectTypeOf(useLocalStore(() => ({ n: 1 })).get('n')).toEqualTypeOf<number>()
  // @ts-expect-error a typo
  useSelector(store, 'nmae')
  // @ts-expect-error a typo
  useDirty(store, 'lines.0.qyt')
  // @ts-expect-error a value of the wrong type
  useField(store, 'name').set(1)
}

export function Inputs() {
  const { props } = useField(store, 'name')
  return (
    <>
      <input type="email" {...props} />
      <select {...props} />
      <textarea {...props} />
    </>
  )
}

export function Rows() {
  const path = useRows(store, 'lines')[0]?.path ?? 'lines.0'
  expectTypeOf(useField(store, `${path}.qty`).value).toEqualTypeOf<number>()
}
