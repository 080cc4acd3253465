import type { Query, Store } from '@smudge/core'
import { useSelector } from '@smudge/react'
import { type RefObject, useLayoutEffect, useRef, useState } from 'react'
import type { Line } from '../order/schema.js'
import { useEditor } from './editor-context.js'

/** The line with the focus. It stays in sight when it moves, and hands the focus on when it goes. */
export function useFocusedLine(lines: Query<Line>, list: RefObject<HTMLElement | null>) {
  const { form } = useEditor()
  const [line, setLine] = useState<Store<Line>>()
  const index = useSelector(form, () => (line ? lines.indexOf(line) : -1))
  const previous = useRef({ line, index })

  useLayoutEffect(() => {
    const before = previous.current
    previous.current = { line, index }
    // Scrolling to a line that has only been pressed would move its button from under the pointer.
    if (line !== before.line || index === before.index) return
    if (index >= 0) document.activeElement?.scrollIntoView({ block: 'nearest' })
    else {
      const neighbour = `[data-index="${Math.min(before.index, lines.count() - 1)}"]`
      const target = list.current?.querySelector<HTMLElement>(neighbour) ?? list.current
      target?.focus({ preventScroll: true })
    }
  }, [line, index, lines, list])

  return [line, setLine] as const
}
