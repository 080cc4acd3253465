import type { Store } from '@smudge/core'
import { useRows } from '@smudge/react'
import { useVirtualizer } from '@tanstack/react-virtual'
import { ArrowDownAZ, BadgePercent, Plus } from 'lucide-react'
import { useCallback, useRef } from 'react'
import { flushSync } from 'react-dom'
import { useCountedRender } from '../editor/meter.js'
import { formatCount } from '../order/format.js'
import type { Line } from '../order/schema.js'
import { Button } from './button.js'
import { useEditor } from './editor-context.js'
import { LineRow } from './line-row.js'

const byItem = (a: Line, b: Line) => a.item.localeCompare(b.item)

export function Lines() {
  const { form, discountAllLines } = useEditor()
  const rows = useRows(form, 'lines')
  const scroller = useRef<HTMLDivElement>(null)
  const addButton = useRef<HTMLButtonElement>(null)
  const indexToFocus = useRef<number>(undefined)
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    getItemKey: useCallback((index: number) => rows[index]?.key ?? index, [rows]),
    estimateSize: () => 62,
    overscan: 4,
    useFlushSync: false,
  })
  useCountedRender()

  function addLine(): void {
    const index = rows.length
    indexToFocus.current = index
    const line = { id: `new-${Math.random().toString(36).slice(2, 8)}`, item: '', qty: 1, price: 0 }
    flushSync(() => form.state.lines.push(line))
    virtualizer.scrollToIndex(index)
  }

  // A new line may be far below, and exist in the page only once the list has scrolled there.
  const onRowMount = useCallback(
    (row: HTMLLIElement | null) => {
      virtualizer.measureElement(row)
      if (!row || Number(row.dataset.index) !== indexToFocus.current) return
      indexToFocus.current = undefined
      row.querySelector('input')?.focus()
    },
    [virtualizer],
  )

  const removeLine = useCallback((line: Store<Line>) => {
    line.delete()
    addButton.current?.focus({ preventScroll: true })
  }, [])

  return (
    <section className="card lines" aria-labelledby="lines">
      <div className="card-head">
        <h2 id="lines">{formatCount(rows.length, 'line')}</h2>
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
      <div className="line headings" aria-hidden>
        <span>#</span>
        <span>Item</span>
        <span>Quantity</span>
        <span>Price</span>
        <span>Amount</span>
      </div>
      <div className="scroller" ref={scroller}>
        <ol style={{ height: virtualizer.getTotalSize() }}>
          {virtualizer.getVirtualItems().map(({ key, index, start }) => (
            <li
              key={key}
              ref={onRowMount}
              data-index={index}
              aria-posinset={index + 1}
              aria-setsize={rows.length}
              style={{ top: start }}
            >
              {rows[index] && (
                <LineRow
                  line={rows[index].part}
                  index={index}
                  isLast={index === rows.length - 1}
                  onRemove={removeLine}
                />
              )}
            </li>
          ))}
        </ol>
      </div>
    </section>
  )
}
