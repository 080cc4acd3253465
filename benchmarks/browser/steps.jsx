// The browser's jobs. Each gives a function that takes one sample: the time of a step, in milliseconds.
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { median } from '../harness/statistics.js'
import { check } from '../jobs/check.js'
import { positions } from '../jobs/data.js'
import { forEachName, MESSAGE, SAVED_TEXT } from './shared.jsx'

/** The page's clock is coarse, so keystrokes are timed in batches. */
const BATCH = 20
const FEWEST_SAMPLES = 3

const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set

function mountForm(Form) {
  // Hidden, as layout and paint cost all libraries the same.
  const container = Object.assign(document.createElement('div'), { hidden: true })
  document.body.append(container)
  const root = createRoot(container)
  flushSync(() => root.render(<Form />))
  const remove = () => {
    root.unmount()
    container.remove()
  }
  return { container, remove }
}

/** Gives a function that types into a field, and waits until the page shows all three results. */
function typist(container) {
  const inputs = [...container.querySelectorAll('input')]
  const flag = container.querySelector('output')
  let onChange
  const changes = { subtree: true, childList: true, characterData: true }
  new MutationObserver(() => onChange?.()).observe(container, changes)
  return async (index, isDirty) => {
    const input = inputs[index]
    const [, error, mark] = input.parentNode.children
    const shown = () => error.textContent + mark.textContent + flag.textContent
    const expected = isDirty ? `${MESSAGE}*Unsaved` : ''
    check(shown() === expected, false, 'shown before the keystroke')
    setValue.call(input, isDirty ? `${SAVED_TEXT}s` : SAVED_TEXT)
    input.dispatchEvent(new Event('input', { bubbles: true }))
    // A form that never shows them runs out of time.
    while (shown() !== expected) {
      await new Promise((resolve) => {
        onChange = resolve
      })
    }
  }
}

/** One keystroke makes a field invalid and dirty, and the next takes that back. */
export function keystroke(Form, size) {
  const type = typist(mountForm(Form).container)
  const next = positions(size)
  return async () => {
    const start = performance.now()
    for (let count = 0; count < BATCH; count += 2) {
      const index = next()
      await type(index, true)
      await type(index, false)
    }
    return (performance.now() - start) / BATCH
  }
}

export function mount(Form, size) {
  return async () => {
    const start = performance.now()
    const { container, remove } = mountForm(Form)
    const elapsed = performance.now() - start
    const inputs = [...container.querySelectorAll('input')]
    check(inputs.filter(({ value }) => value === SAVED_TEXT).length, size, 'filled inputs')
    await typist(container)(size - 1, true)
    remove()
    return elapsed
  }
}

async function samplesFor(sample, ms, fewest) {
  const end = performance.now() + ms
  const samples = []
  while (samples.length < fewest || performance.now() < end) {
    samples.push(await sample())
    await new Promise((resolve) => setTimeout(resolve))
  }
  return samples
}

/** The median time of a step, in nanoseconds, from about `ms` of sampling after a warm-up. */
export async function medianTime(job, makeForm, size, ms) {
  const names = Array.from({ length: size }, (_, index) => `field${index}`)
  const values = forEachName(names, () => SAVED_TEXT)
  const sample = job(makeForm(names, values), size)
  await samplesFor(sample, ms, 1)
  return ms && median(await samplesFor(sample, ms, FEWEST_SAMPLES)) * 1e6
}
