import { createForm } from 'final-form'
import { fieldWatcher } from './field-watcher.js'

export function form(values, heardValue, heardDirty) {
  const api = createForm({ initialValues: values, onSubmit() {} })
  api.batch(() => {
    for (const name of Object.keys(values)) {
      const heard = fieldWatcher(name, values[name], heardValue, heardDirty)
      api.registerField(name, ({ value, dirty }) => heard(value, dirty), {
        value: true,
        dirty: true,
      })
    }
  })
  let isDirty = false
  api.subscribe(
    (state) => {
      isDirty = state.dirty
    },
    { dirty: true },
  )
  return {
    set: api.change,
    isFieldDirty: (name) => api.getFieldState(name).dirty,
    isDirty: () => isDirty,
  }
}
