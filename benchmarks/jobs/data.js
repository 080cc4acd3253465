const cities = ['Lisbon', 'Oslo', 'Quito', 'Osaka', 'Perth']

/** As it would come from a server: parsed from JSON, and sharing nothing. */
export const parsed = (value) => JSON.parse(JSON.stringify(value))

const row = (index) => ({
  id: index + 1,
  name: `Item ${index + 1}`,
  qty: 1,
  price: 1 + (index % 97),
  tags: ['a', 'b'],
  address: { city: cities[index % cities.length], zip: String(10_000 + index) },
})

const times = (size, make) => Array.from({ length: size }, (_, index) => make(index))

/** The data that jobs are measured on. */
export const measuredData = {
  rows: (size) => parsed(times(size, row)),
  fields: (size) => parsed(Object.fromEntries(times(size, (index) => [`field${index}`, 'text']))),
}

/** The same data with other keys and kinds of value, in another order for each `variant`. */
export function otherShape(variant) {
  const values = [0.5, 'text', null, true, [1.5], [{ [`item${variant}`]: 1 }], { [variant]: {} }]
  const extra = (index) => ({ [`extra${variant}`]: values[(variant + index) % values.length] })
  const reshape = (index) => {
    const entries = Object.entries({ ...row(index), ...extra(index) })
    return Object.fromEntries([...entries.splice(variant % entries.length), ...entries])
  }
  return {
    rows: (size) => parsed(times(size, reshape)),
    fields: (size) =>
      parsed(Object.fromEntries(times(size, (index) => [`form${variant}_${index}`, 'text']))),
  }
}

/**
 * Gives every position below `size` in turn, in scattered order, so that no library gains from
 * one row staying in the processor's cache. The usual stride is a prime that divides no size in use.
 */
export function positions(size, stride = 7919) {
  let position = 0
  return () => {
    position = (position + stride) % size
    return position
  }
}

/** The positions below `size`, shuffled the same way in every run. */
export function shuffled(size) {
  const order = times(size, (index) => index)
  let seed = 1
  for (let last = size - 1; last > 0; last--) {
    seed = (seed * 48_271) % 2_147_483_647
    const pick = seed % (last + 1)
    ;[order[last], order[pick]] = [order[pick], order[last]]
  }
  return order
}
