<!-- Checked by vue-tsc, and never run. -->
<script setup lang="ts">
import { createStore } from '@smudge/core'
import { createFormContext, useDirty, useField, useForm, useRows, useSelector } from '@smudge/vue'
import { expectTypeOf } from 'vitest'
import { ref } from 'vue'

interface Order {
  note: string
  day: Date | null
  lines: { qty: number }[]
}

const store = createStore<Order>({ note: '', day: null, lines: [] })
const form = createFormContext<Order>().useForm()
const note = useField(form, 'note')
const day = useField(() => store, ref('day' as const), { as: 'datetime', timeZone: 'UTC' })
const rows = useRows(form, 'lines')

expectTypeOf(note.value).toEqualTypeOf<string>()
expectTypeOf(day.value).toEqualTypeOf<Date | null>()
expectTypeOf(
  useField(
    () => form.at('lines.0'),
    () => 'qty',
  ).value,
).toEqualTypeOf<number>()
expectTypeOf(useSelector(store, 'note').value).toEqualTypeOf<string>()
expectTypeOf(
  useSelector(
    () => form,
    (order) => order.lines.length,
  ).value,
).toEqualTypeOf<number>()
expectTypeOf(useSelector(store.select('day')).value).toEqualTypeOf<Date | null>()
expectTypeOf(useDirty(store, 'lines').value).toEqualTypeOf<boolean>()
expectTypeOf(useForm(() => ({ n: 1 })).get('n')).toEqualTypeOf<number>()
// @ts-expect-error a typo
useField(store, 'ntoe')
// @ts-expect-error a typo
useDirty(store, () => 'lines.0.qyt')
// @ts-expect-error a typo
useField(store, ref('ntoe' as const))
expectTypeOf(useRows(form, () => 'lines').value[0]?.part.get('qty')).toEqualTypeOf<
  number | undefined
>()
// @ts-expect-error a value of the wrong type
note.value = 1
// @ts-expect-error it is read-only
useDirty(store).value = true
</script>

<template>
  <input v-bind="day.props" />
  <input v-bind="note.option('a')" />
  <textarea v-bind="note.props" />
  <select v-bind="note.props" />
  <p v-for="row in rows" :key="row.key">{{ row.part.error('qty') }}</p>
  <!-- @vue-expect-error a typo -->
  <p :title="rows[0]?.part.error('qyt')" />
</template>
