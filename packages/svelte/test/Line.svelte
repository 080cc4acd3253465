<script>
import { useField } from '@smudge/svelte'
import { useOrder } from './order.ts'

const { path, rendered } = $props()
const qty = useField(useOrder(), () => `${path}.qty`)
</script>

<input {...qty.props} title={rendered(qty.props.name)} />
