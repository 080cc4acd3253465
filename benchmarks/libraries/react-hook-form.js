import { createFormControl } from 'react-hook-form'
import { fieldWatcher } from './field-watcher.js'

/** `createFormControl` is the engine of `useForm`, offered for use without rendering. */
export function form(values, heardValue, heardDirty) {
  const { register, subscribe, setValue, getFieldState } = createFormControl({
    defaultValues: values,
  })
  let isDirty = false
  for (const name of Object.keys(values)) register(name)
  for (const name of Object.keys(values)) {
    const heard = fieldWatcher(name, values[name], heardValue, heardDirty)
    subscribe({
      name,
      exact: true,
      formState: { values: true, dirtyFields: true },
      callback: (state) => heard(state.values[name], state.dirtyFields[name] === true),
    })
  }
  subscribe({
    formState: { isDirty: true },
    callback(state) {
      isDirty = state.isDirty
    },
  })
  return {
    set: (name, value) => setValue(name, value, { shouldDirty: true }),
    isFieldDirty: (name) => getFieldState(name).isDirty,
    isDirty: () => isDirty,
  }
}
