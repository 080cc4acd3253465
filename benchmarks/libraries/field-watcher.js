/**
 * Form libraries call a field's subscriber with its whole state, changed or not. This tells the
 * job only of what changed, as the watchers of the other libraries do.
 */
export function fieldWatcher(name, initial, heardValue, heardDirty) {
  let lastValue = initial
  let wasDirty = false
  return (value, isDirty) => {
    if (value !== lastValue) heardValue(name, value)
    if (isDirty !== wasDirty) heardDirty(name, isDirty)
    lastValue = value
    wasDirty = isDirty
  }
}
