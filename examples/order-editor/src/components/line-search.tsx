import { useField } from '@smudge/react'
import { displayOrders } from '../editor/line-display.js'
import { useEditor } from './editor-context.js'

export function LineSearch() {
  const { settings } = useEditor().display
  const search = useField(settings, 'search')
  const order = useField(settings, 'order')
  return (
    <search className="line-search">
      <input
        {...search.props}
        type="search"
        aria-label="Find lines"
        placeholder="Find lines"
        autoComplete="off"
      />
      <select {...order.props} aria-label="Show lines">
        {Object.entries(displayOrders).map(([value, { label }]) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
    </search>
  )
}
