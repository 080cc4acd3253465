import { type Partners, unpaired } from './index-arrays.js'

/** Bounds the search below. A hundred moves are twice as many insertions and removals. */
const MAX_EDITS = 200

/**
 * Pairs the items that a shortest edit script leaves alone, by following the furthest point that
 * each number of edits reaches on each diagonal. Gives nothing if the script is too long.
 */
export function pairByEditScript(
  a: number[],
  b: number[],
  substitutes: boolean,
): Partners | undefined {
  interface Snake {
    x: number
    y: number
    length: number
    earlier: Snake | undefined
  }
  let snakes = new Map<number, Snake>()
  for (let edits = 0; edits <= MAX_EDITS; edits++) {
    const next = new Map<number, Snake>()
    for (let diagonal = -edits; diagonal <= edits; diagonal++) {
      let x = edits ? -1 : 0
      let earlier: Snake | undefined
      for (const shift of substitutes ? [0, -1, 1] : [-1, 1]) {
        const snake = snakes.get(diagonal + shift)
        const reach = snake ? snake.x + snake.length + (shift > 0 ? 0 : 1) : -1
        if (reach <= x || reach > a.length || reach - diagonal > b.length) continue
        x = reach
        earlier = snake
      }
      if (x < 0) continue
      const y = x - diagonal
      let length = 0
      while (x + length < a.length && a[x + length] === b[y + length]) length++
      next.set(diagonal, { x, y, length, earlier })
      if (x + length < a.length || y + length < b.length) continue
      const partners = unpaired(b.length)
      for (let snake = next.get(diagonal); snake; snake = snake.earlier) {
        for (let at = 0; at < snake.length; at++) partners[snake.y + at] = snake.x + at
      }
      return partners
    }
    snakes = next
  }
  return undefined
}
