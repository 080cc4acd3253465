import type { Store } from '@smudge/core'
import { useSelector } from '@smudge/react'
import { defaultRangeExtractor, type Range, useVirtualizer } from '@tanstack/react-virtual'
import { ArrowDownAZ, BadgePercent, Plus } from 'lucide-react'
import { useCallback, useEffect, useMemo, useRef, useState } from 'react'
import { flushSync } from 'react-dom'
import { createLineDisplay } from '../editor/line-display.js'
import { useCountedRender } from '../editor/meter.js'
import { formatCount } from '../order/format.js'
import type { Line } from '../order/schema.js'
import { Button } from './button.js'
import { useEditor } from './editor-context.js'
import { LineRow } from './line-row.js'
import { LineSearch } from './line-search.js'

const byItem = (a: Line, b: Line) => a.item.localeCompare(b.item)

// A new line's id changes when it is saved, and its part does not.
const reactKeys = new WeakMap<Store<Line>, number>()
let lastKey = 0

function keyOf(line: Store<Line>): number | undefined {
  if (!reactKeys.has(line)) reactKeys.set(line, ++lastKey)
  return reactKeys.get(line)
}

export function Lines() {
  const { form, discountAllLines } = useEditor()
  const { settings, all, shown, keep } = useMemo(() => createLineDisplay(form), [form])
  const lines = useSelector(shown)
  const [focused, setFocused] = useState<Store<Line>>()
  const { count, total, focusedIndex } = useSelector(form, () => ({
    count: lines.count(),
    total: all.count(),
    focusedIndex: focused ? lines.indexOf(focused) : -1,
  }))
  const scroller = useRef<HTMLDivElement>(null)
  const addButton = useRef<HTMLButtonElement>(null)

  // The line with the focus stays in the page and in sight, wherever an edit takes it.
  const virtualizer = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    rangeExtractor: useCallback(
      (range: Range) =>
        [...new Set([...defaultRangeExtractor(range), focusedIndex])]
          .filter((index) => index >= 0)
          .sort((a, b) => a - b),
      [focusedIndex],
    ),
    estimateSize: () => 62,
    overscan: 4,
    useFlushSync: false,
  })
  useEffect(() => {
    if (focusedIndex >= 0) virtualizer.scrollToIndex(focusedIndex)
  }, [focusedIndex, virtualizer])

  const items = virtualizer.getVirtualItems()
  const visible = useSelector(form, () =>
    items.flatMap(({ index, start }) =>
      lines
        .rows(index, index + 1)
        .map((line) => ({ line, index, start, position: all.indexOf(line) })),
    ),
  )
  useCountedRender()

  function addLine(): void {
    const line = { id: `new-${Math.random().toString(36).slice(2, 8)}`, item: '', qty: 1, price: 0 }
    flushSync(() => {
      settings.set('search', '')
      form.state.lines.push(line)
      setFocused(form.at(`lines.${total}`))
    })
    scroller.current?.querySelector<HTMLElement>(`[name="lines.${total}.item"]`)?.focus()
  }

  const removeLine = useCallback((line: Store<Line>) => {
    line.delete()
    addButton.current?.focus({ preventScroll: true })
  }, [])

  return (
    <section className="card lines" aria-labelledby="lines">
      <div className="card-head">
        <h2 id="lines">
          {count < total && `${count.toLocaleString()} of `}
          {formatCount(total, 'line')}
        </h2>
        <Button icon={ArrowDownAZ} onClick={() => form.state.lines.sort(byItem)}>
          Sort
        </Button>
        <Button icon={BadgePercent} onClick={() => discountAllLines(10)}>
          10% off all
        </Button>
        <Button icon={Plus} onClick={addLine} ref={addButton}>
          Add line
        </Button>
      </div>
      <LineSearch settings={settings} />
      <div className="line headings" aria-hidden>
        <span>#</span>
        <span>Item</span>
        <span>Quantity</span>
        <span>Price</span>
        <span>Amount</span>
      </div>
      <div className="scroller" ref={scroller}>
        <ol style={{ height: virtualizer.getTotalSize() }}>
          {visible.map(({ line, index, start, position }) => (
            <li
              key={keyOf(line)}
              ref={virtualizer.measureElement}
              data-index={index}
              aria-posinset={index + 1}
              aria-setsize={count}
              style={{ top: start }}
              onFocus={() => setFocused(line)}
              onBlur={() => setFocused(undefined)}
              onChangeCapture={() => keep(line.state)}
            >
              <LineRow
                line={line}
                index={position}
                canMoveUp={lines === all && index > 0}
                canMoveDown={lines === all && index < count - 1}
                onRemove={removeLine}
              />
            </li>
          ))}
        </ol>
      </div>
    </section>
  )
}
