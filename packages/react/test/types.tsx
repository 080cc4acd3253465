// Checked by `tsc`, and never run.

import { RadioGroup, Select, Switch, TextField } from '@mui/material'
import { createStore } from '@smudge/core'
import {
  createFormContext,
  Field,
  type FieldOptions,
  type FieldProps,
  type RowWithPart,
  useDirty,
  useField,
  useForm,
  useLocalStore,
  useRows,
  useSelector,
} from '@smudge/react'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'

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

const schema = z.object({
  age: z.number(),
  tags: z.array(z.string()),
  home: z.object({ city: z.string().transform((city) => city.length) }),
})

export function TypedForm() {
  const form = useForm(
    { age: null, tags: [], home: { city: null }, extra: false },
    {
      schema,
      checks: { age: (age) => void expectTypeOf(age).toEqualTypeOf<number | null>() },
      fields: { extra: { clientOnly: true } },
    },
  )
  expectTypeOf(form.snapshot()).toEqualTypeOf<{
    age: number | null
    tags: string[]
    home: { city: string | null }
    extra: boolean
  }>()
  form.handleSubmit(({ output }) => expectTypeOf(output.home.city).toEqualTypeOf<number>())
  useField(form, 'tags').option('a')
  // @ts-expect-error an item of the wrong type
  useField(form, 'tags').option(1)
  // @ts-expect-error a mistyped pattern
  useForm({ a: 1 }, { checks: { b: () => 'No' } })
  useField(form, 'age', { as: { parse: Number, format: (age) => age.toFixed(2) } })
  expectTypeOf(useRows(useForm(store), 'lines')[0]?.part.error('qty')).toEqualTypeOf<
    string | undefined
  >()
  expectTypeOf(
    useForm<State>({ name: '', lines: [], meta: null }).get('name'),
  ).toEqualTypeOf<string>()
}

export function ReleasedTypesStillFit({ options }: { options: FieldOptions }) {
  const field: Field<string> = useField(store, 'name', options)
  const props: FieldProps = useField(store, 'name', { as: 'date' }).props
  const rows: readonly RowWithPart<{ qty: number }>[] = useRows(useForm(store), 'lines')
  return [field, props, rows]
}

export function Kit() {
  const { props, option } = useField(store, 'name')
  return (
    <>
      <TextField {...props} />
      <TextField {...useField(store, 'name', { as: 'datetime' }).props} />
      <Select {...props} />
      <Switch {...props} />
      <RadioGroup {...props} />
      <input {...option('a')} />
    </>
  )
}

const { useForm: useOrderForm } = createFormContext<State>()

export function Inline() {
  const form = useOrderForm()
  return (
    <>
      <Field store={form} path="lines.0.qty" locale="de">
        {({ value, props }) => {
          expectTypeOf(value).toEqualTypeOf<number>()
          return <input {...props} />
        }}
      </Field>
      <Field store={form.at('name')}>{({ value }) => value.trim()}</Field>
      {/* @ts-expect-error a typo */}
      <Field store={form} path="nmae">
        {() => null}
      </Field>
    </>
  )
}
