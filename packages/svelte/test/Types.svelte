<!-- Checked by svelte-check, and never run. -->
<script lang="ts">
import { createStore } from '@smudge/core'
import {
  createFormContext,
  useDirty,
  useField,
  useForm,
  useRows,
  useSelector,
} from '@smudge/svelte'
import { expectTypeOf } from 'vitest'

interface Order {
  note: string
  day: Date | null
  lines: { qty: number }[]
}

const store = createStore<Order>({ note: '', day: null, lines: [] })
const form = createFormContext<Order>().useForm()
const note = useField(form, 'note')
const day = useField(() => store, 'day', { as: 'datetime', timeZone: 'UTC' })
const rows = useRows(form, 'lines')

expectTypeOf(note.value).toEqualTypeOf<string>()
expectTypeOf(day.value).toEqualTypeOf<Date | null>()
expectTypeOf(
  useField(
    () => form.at('lines.0'),
    () => 'qty',
  ).value,
).toEqualTypeOf<number>()
expectTypeOf(useSelector(store, 'note').current).toEqualTypeOf<string>()
expectTypeOf(
  useSelector(
    () => form,
    (order) => order.lines.length,
  ).current,
).toEqualTypeOf<number>()
expectTypeOf(useSelector(store.select('day')).current).toEqualTypeOf<Date | null>()
expectTypeOf(useDirty(store, 'lines').current).toEqualTypeOf<boolean>()
expectTypeOf(useForm(() => ({ n: 1 })).get('n')).toEqualTypeOf<number>()
// @ts-expect-error a typo
useField(store, 'ntoe')
// @ts-expect-error a typo
useDirty(store, () => 'lines.0.qyt')
// @ts-expect-error a value of the wrong type
note.value = 1
// @ts-expect-error it is read-only
useDirty(store).current = true
</script>

<input {...day.props} />
<input {...note.option('a')} />
<textarea {...note.props}></textarea>
<select {...note.props}></select>
<input bind:value={note.value} />
{#each rows.current as row (row.key)}
  <p>{row.part.error('qty')}</p>
{/each}
