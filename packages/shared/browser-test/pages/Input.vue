<script setup>
import { useField } from '@smudge/vue'

defineOptions({ inheritAttrs: false })
const props = defineProps(['store', 'path', 'options'])
const field = useField(
  () => props.store,
  () => props.path,
  () => props.options,
)
</script>

<template>
  <div>
    <input v-bind="{ ...field.props, ...$attrs }" />
    <p v-if="field.error" style="height: 100px">{{ field.error }}</p>
  </div>
</template>
