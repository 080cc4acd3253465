// A short story about one order. The headings are the code that runs; the store says the rest.
import { createStore, formatPath, shared } from '@smudge/core'

// Other code keeps this object and writes to it, so the store holds it instead of copying it.
const packing = shared({ pallets: 1 })

const order = createStore({
  note: '',
  customer: { name: 'Harbour Street Café' },
  address: { city: 'Leith' },
  contact: { phone: '555 0100' },
  lines: [
    { id: 1, item: 'Espresso beans', qty: 2, price: 18 },
    { id: 2, item: 'Oat milk', qty: 6, price: 2 },
  ],
  packing,
})

const ran = new Set()
const notified = []

const formulas = {
  total: (s) => s.lines.reduce((sum, line) => sum + line.qty * line.price, 0),
  freight: (s) => s.packing.pallets * 15,
  label: (s) => `${s.address.city} ${s.note}`.trim(),
}

const selectors = Object.entries(formulas).map(([name, formula]) => {
  const selector = order.select((state) => {
    ran.add(name)
    return formula(state)
  })
  selector.subscribe((now, before) => notified.push(`${name} (${arrow(before, now)})`))
  return { name, selector }
})

order.subscribe('lines.*.qty', ({ source }) => notified.push(`lines.*.qty listener (${source})`))

const show = (value) => JSON.stringify(value)
const arrow = (before, after) => `${show(before)} → ${show(after)}`
const list = (items) => items.join(', ') || 'none'
const say = (label, text) => console.log(`   ${label.padEnd(12)}${text}`)
const describe = ({ path, before, after }) => `${formatPath(path)} ${arrow(before, after)}`

let chapters = 0
function chapter(title, ...code) {
  console.log(`\n${++chapters}. ${title}`)
  for (const line of code) console.log(`   > ${line}`)
  ran.clear()
  notified.length = 0
}

function report() {
  const idle = Object.keys(formulas).filter((name) => !ran.has(name))
  say('ran', `${list([...ran])}; did not run: ${list(idle)}`)
  say('notified', list(notified))
  say('dirty', list(order.dirtyPaths()))
}

console.log(`Smudge: an order for ${order.get('customer.name')}`)
say('selectors', list(selectors.map(({ name, selector }) => `${name} = ${show(selector.get())}`)))
say('dirty', list(order.dirtyPaths()))

chapter('Edit with a setter', "order.set('note', 'rush')")
order.set('note', 'rush')
report()

chapter('Edit in place', 'order.state.lines[0].qty++')
order.state.lines[0].qty++
report()

chapter('Edit through a raw reference, then scan', 'packing.pallets = 2', 'order.scan()')
packing.pallets = 2
say('found', list(order.scan().map(describe)))
report()

chapter(
  'The four statuses: is it the same object, and is its value the same?',
  "order.set('address', { city: 'Leith' })",
  "order.set('contact', { phone: '555 0199' })",
)
order.set('address', { city: 'Leith' })
order.set('contact', { phone: '555 0199' })
for (const path of ['customer', 'lines.0', 'address', 'contact']) {
  say(path, `${order.status(path).padEnd(12)}isDirty: ${order.isDirty(path)}`)
}
report()

chapter('Revert two of the edits', "order.revert('note')", "order.revert('packing')")
order.revert('note')
order.revert('packing')
say('raw object', `packing.pallets is ${packing.pallets}`)
report()

chapter('Commit the rest', 'order.commit()')
say('committed', list(order.commit().map(describe)))
report()
