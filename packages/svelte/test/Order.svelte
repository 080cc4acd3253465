<script>
import {
  useDirty,
  useField,
  useForm,
  useRows,
  useSelector,
  useUnsavedWarning,
} from '@smudge/svelte'
import Line from './Line.svelte'
import { provideForm } from './order.ts'

const { store, rendered = () => {}, selected = () => {} } = $props()
// svelte-ignore state_referenced_locally
const form = useForm(store)
provideForm(form)
useUnsavedWarning(form)
const rows = useRows(form, 'lines')
const [note, isRush, size] = ['note', 'isRush', 'size'].map((path) => useField(form, path))
const isDirty = useDirty(form)
let fee = $state(100)
const total = useSelector(
  form,
  ({ lines, isRush }) => selected() ?? lines.reduce((sum, { qty }) => sum + qty, isRush ? 0 : fee),
)
</script>

<p title={rendered(rows.current && 'list')}>
  {#each rows.current as row (row.key)}<Line path={row.path} {rendered} />{/each}
</p>
<textarea {...note.props} value={note.props.value}></textarea>
<input {...isRush.props} />
<select {...size.props}><option>s</option><option>m</option></select>
<input name="fee" type="number" bind:value={fee} />
<input name="bound" bind:value={note.value} />
<output>{total.current} {isDirty.current}</output>
