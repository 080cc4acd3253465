import { useField } from '@smudge/react'
import { RotateCcw } from 'lucide-react'
import { useEffect, useRef, useState } from 'react'
import { useCountedRender } from '../editor/meter.js'
import { mountPalletPlanner } from '../legacy/pallet-planner.js'
import { Button } from './button.js'
import { useEditor } from './editor-context.js'

export function Packing() {
  const { form, packing } = useEditor()
  const { value, original, isDirty, revert } = useField(form, 'packing.pallets')
  const [wasScanned, setWasScanned] = useState(false)
  const host = useRef<HTMLDivElement>(null)
  useCountedRender()

  useEffect(() => {
    const planner = mountPalletPlanner(host.current as HTMLElement, packing)
    return form.subscribe('packing', ({ source }) => {
      setWasScanned(source === 'scan')
      // Revert, undo and refresh write to the widget's own object.
      planner.repaint()
    })
  }, [form, packing])

  return (
    <section className="card" aria-labelledby="packing">
      <h2 id="packing">Pallets</h2>
      <p className="muted">A legacy widget that writes to its own object and tells nobody.</p>
      <div className="planner" ref={host} />
      <div className="hint">
        <span aria-live="polite">
          {isDirty && `${wasScanned ? 'Caught by a scan: now' : 'Now'} ${value}, was ${original}`}
        </span>
        {isDirty && <Button icon={RotateCcw} label="Revert Pallets" onClick={revert} />}
      </div>
    </section>
  )
}
