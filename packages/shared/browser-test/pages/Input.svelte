<script>
import { useField } from '@smudge/svelte'

const { store, path, options, ...attributes } = $props()
const field = useField(
  () => store,
  () => path,
  () => options,
)
</script>

<div>
  <input {...field.props} {...attributes} oninput={() => {}} />
  {#if field.error}<p style="height: 100px">{field.error}</p>{/if}
</div>
