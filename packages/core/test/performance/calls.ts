import { Session } from 'node:inspector/promises'
import { afterAll, beforeAll, expect } from 'vitest'

// A cost is the number of functions that ran, in Smudge and in the libraries that it calls. The engine
// counts them for its coverage, so the figure is the same on every machine.

const session = new Session()

/** Call it once in a file whose tests count calls. */
export function countCalls() {
  beforeAll(async () => {
    session.connect()
    await session.post('Profiler.enable')
    await session.post('Profiler.startPreciseCoverage', { callCount: true })
  })
  afterAll(async () => {
    await session.post('Profiler.stopPreciseCoverage')
    session.disconnect()
  })
}

/** `job(size)` sets a scene, and gives the action to count. */
export async function callsOf(job, size) {
  const action = await job(size)
  await session.post('Profiler.takePreciseCoverage')
  await action()
  const { result } = await session.post('Profiler.takePreciseCoverage')
  const counts = result
    .filter(({ url }) => /packages.core.(src|dist)|signals-core|yjs/.test(url))
    .flatMap(({ url, functions }) =>
      functions.map(({ functionName, ranges }) => [
        ranges[0].count,
        functionName || url.split('/').at(-1),
      ]),
    )
    .sort(([a], [b]) => b - a)
  const total = counts.reduce((sum, [count]) => sum + count, 0)
  expect(total).toBeGreaterThan(0)
  return { total, busiest: counts.slice(0, 12).map((entry) => entry.join(' ')) }
}

/** The calls of `costly` over those of `cheap` are at most `limit`. A failure names the busiest functions. */
export function expectRatio(costly, cheap, limit) {
  expect(costly.total / cheap.total, costly.busiest.join(', ')).toBeLessThanOrEqual(limit)
}

export async function expectFlat(job) {
  expectRatio(await callsOf(job, 2000), await callsOf(job, 200), 2.5)
}

export async function expectLinear(job, size = 400) {
  expectRatio(await callsOf(job, size * 2), await callsOf(job, size), 2.3)
}
