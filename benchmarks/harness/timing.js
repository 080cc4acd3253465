import { measure } from 'mitata'

/** Fast steps are timed in batches this long, so that the clock's own cost does not count. */
const BATCH_MS = 2
const FEWEST_SAMPLES = 5

/** A step may give a promise, which is then awaited. */
export function runOnce({ prepare, step }) {
  return step(prepare?.())
}

/** Runs the job for about `ms`, and gives the time that one run took, `prepare` included. */
async function warmUp(job, ms) {
  const start = performance.now()
  let runs = 0
  do {
    const running = runOnce(job)
    if (running) await running
    runs++
  } while (performance.now() - start < ms)
  return (performance.now() - start) / runs
}

/**
 * A library may put work off until a row is first touched. That is start-up, not the step's cost,
 * so each row is visited once, for as long as `ms` allows, before anything is estimated.
 */
function visitRows(job, size, ms) {
  const end = performance.now() + ms
  for (let row = 0; row < size && performance.now() < end; row++) runOnce(job)
}

/** Collects the garbage of making an input, which would else fall into some steps and not others. */
function settled(input) {
  gc({ type: 'minor' })
  gc({ type: 'minor' })
  return input
}

/** The median time of one step, in nanoseconds, from about `ms` of sampling after a warm-up. */
export async function medianTime(job, size, ms) {
  if (!job.prepare || job.count) visitRows(job, size / (job.count ?? 1), ms * 8)
  const runMs = await warmUp(job, ms / 2)
  // A prepared step depends on the step before it, so its inputs cannot be made in a batch.
  const batch = job.prepare ? 1 : Math.ceil(BATCH_MS / runMs)
  const samples = Math.max(FEWEST_SAMPLES, Math.round(ms / (runMs * batch)))
  const { p50 } = await measure(
    function* () {
      yield job.prepare
        ? { 0: () => settled(job.prepare()), bench: (input) => job.step(input) }
        : job.step
    },
    {
      min_samples: samples,
      max_samples: samples,
      batch_samples: batch,
      batch_unroll: 1,
      // mitata batches a step that beats both thresholds; the choice has been made above.
      warmup_threshold: batch > 1 ? Infinity : -1,
      batch_threshold: Infinity,
    },
  )
  return p50 / (job.count ?? 1)
}
