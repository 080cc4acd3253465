import { createStore } from '@smudge/core'
import { useEffect } from 'react'
import type { ZodType } from 'zod'

/** What ran in the latest frame in which anything did. A real application needs none of this. */
export const meter = createStore({ renders: 0, selectorRuns: 0 })

let frame: typeof meter.state | undefined

function count(what: keyof typeof meter.state): void {
  if (!frame) {
    const counts = { renders: 0, selectorRuns: 0 }
    frame = counts
    requestAnimationFrame(() => {
      frame = undefined
      meter.set('', counts)
    })
  }
  frame[what]++
}

/** Counts each run of a selector's function. */
export function counted<Input, Result>(fn: (input: Input) => Result): (input: Input) => Result {
  return (input) => {
    count('selectorRuns')
    return fn(input)
  }
}

/** Counts each run of a schema. */
export function countedSchema({ '~standard': standard }: ZodType) {
  return { '~standard': { ...standard, validate: counted(standard.validate) } }
}

/** Counts each render of a component that React commits. */
export function useCountedRender(): void {
  useEffect(() => count('renders'))
}
