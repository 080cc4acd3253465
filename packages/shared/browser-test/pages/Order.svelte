<script>
import { useField, useRows, useSelector } from '@smudge/svelte'
import Input from './Input.svelte'

const { form, ui, byPath, submit, cancel } = $props()
const hasPrice = useSelector(() => ui, 'hasPrice')
const [size, seats, tags] = ['size', 'seats', 'tags'].map((path) => useField(() => form, path))
const lists = ['todo', 'done'].map((path) => useRows(() => form, path))
</script>

<form novalidate onsubmit={submit}>
  <Input store={form} path="name" />
  <button id="cancel" type="button" onclick={cancel}>Cancel</button>
  <button id="save" type="submit">Save</button>
  {#if hasPrice.current}<Input store={form} path="price" />{/if}
  <Input store={form} path="level" options={{ locale: 'de' }} type="range" step="0.125" />
  <Input store={form} path="at" options={{ as: 'time', timeZone: 'UTC' }} step="1" />
  <Input store={form} path="isRush" />
  <Input store={form} path="file" options={{ as: 'file' }} />
  <input {...size.option('s')} />
  <input {...size.option('m')} />
  <select {...seats.props}>
    <option value={1}>One</option>
    <option value={2}>Two</option>
  </select>
  <select multiple {...tags.props}>
    <option>a</option>
    <option id="b">b</option>
  </select>
  {#each lists as rows}
    {#each rows.current as row (row.key)}
      <div>
        {#each ['title', 'hours'] as key}
          <Input store={byPath ? form : row.part} path={byPath ? `${row.path}.${key}` : key} />
        {/each}
      </div>
    {/each}
  {/each}
</form>
