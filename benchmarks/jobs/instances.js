class Money {
  amount = 1
}

/** Class instances that count how often their field is read. */
export function countedInstances(size) {
  let reads = 0
  const get = (target, key) => {
    if (key === 'amount') reads++
    return target[key]
  }
  return {
    instances: Array.from({ length: size }, () => new Proxy(new Money(), { get })),
    /** How often `action` looks at each instance, on average. */
    looksDuring(action) {
      if (!reads) throw new Error('The store has taken the instances in, and no look was counted.')
      reads = 0
      action()
      return reads / size
    },
  }
}
