import { FieldApi, FormApi } from '@tanstack/form-core'
import { fieldWatcher } from './field-watcher.js'

/** Its `isDirty` stays set once a field was edited; the flag by value is `isDefaultValue`. */
export function form(values, heardValue, heardDirty) {
  const api = new FormApi({ defaultValues: values })
  api.mount()
  const fields = new Map(
    Object.keys(values).map((name) => [name, new FieldApi({ form: api, name })]),
  )
  for (const field of fields.values()) field.mount()
  for (const [name, field] of fields) {
    const heard = fieldWatcher(name, values[name], heardValue, heardDirty)
    field.store.subscribe(() => heard(field.state.value, !field.state.meta.isDefaultValue))
  }
  return {
    set: (name, value) => fields.get(name).handleChange(value),
    isFieldDirty: (name) => !fields.get(name).state.meta.isDefaultValue,
    isDirty: () => !api.state.isDefaultValue,
  }
}
