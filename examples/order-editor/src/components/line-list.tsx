import { useSelector } from '@smudge/react'
import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual'
import { useRef } from 'react'
import { useCountedRender } from '../editor/meter.js'
import { useEditor } from './editor-context.js'
import { LineRow } from './line-row.js'
import { useFocusedLine } from './use-focused-line.js'

const phone = matchMedia('(width < 680px)')

/** As the styles have it. With a poor guess, a far line would shift just as it is scrolled to. */
const usualLineHeight = () => (phone.matches ? 129 : 62)

/** Renders the lines in sight, the one with the focus, and those that are pinned. */
export function LineList() {
  const { form, display } = useEditor()
  const { all, settings } = display
  const lines = useSelector(display.shown)
  const scroller = useRef<HTMLDivElement>(null)
  const [focused, setFocused] = useFocusedLine(lines, scroller)
  const { count, pinned } = useSelector(form, () => ({
    count: lines.count(),
    pinned: [focused, ...display.pinned.get()]
      .map((line) => (line ? lines.indexOf(line) : -1))
      .filter((index) => index >= 0),
  }))

  const virtualizer = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    rangeExtractor: (range) =>
      [...new Set([...defaultRangeExtractor(range), ...pinned])].sort((a, b) => a - b),
    estimateSize: usualLineHeight,
    overscan: 4,
    useFlushSync: false,
  })
  const items = virtualizer.getVirtualItems()
  const rendered = useSelector(form, () =>
    items.flatMap(({ index, start }) =>
      lines
        .rows(index, index + 1)
        .map((line) => ({ line, index, start, position: all.indexOf(line) })),
    ),
  )
  useCountedRender()

  return (
    <div className="scroller" ref={scroller} tabIndex={-1}>
      <ol style={{ height: virtualizer.getTotalSize() }}>
        {rendered.map(({ line, index, start, position }) => (
          <li
            key={all.keyOf(line)}
            // Heights are kept by index, so a line that has moved must be measured again.
            ref={(item) => virtualizer.measureElement(item)}
            data-index={index}
            aria-posinset={index + 1}
            aria-setsize={count}
            tabIndex={-1}
            style={{ top: start }}
            onFocus={() => {
              setFocused(line)
              settings.set('revealed', null)
            }}
            onBlur={() => setFocused(undefined)}
            onChangeCapture={() => display.keep(line.state)}
          >
            <LineRow
              line={line}
              index={position}
              canMoveUp={lines === all && index > 0}
              canMoveDown={lines === all && index < count - 1}
            />
          </li>
        ))}
      </ol>
    </div>
  )
}
