import { isThenable } from '../common/index.js'

/** Work that yields each answer of a storage, and is given its value back. */
export type Task<R> = Generator<unknown, R, unknown>

/**
 * Runs a task as `await` would, but waits only for answers that are promises. With `localStorage`
 * the state is thus back before the first render, and written before the page is gone.
 */
function run<R>(task: Task<R>, step = task.next()): R | Promise<R> {
  let current = step
  while (!current.done) {
    if (isThenable(current.value)) {
      return Promise.resolve(current.value).then(
        (value) => run(task, task.next(value)),
        (error: unknown) => run(task, task.throw(error)),
      )
    }
    current = task.next(current.value)
  }
  return current.value
}

/** Runs tasks one after another, each at once if it can. Their errors go to `report`. */
export function createQueue(
  report: (error: unknown) => void,
): (start: () => Task<void>) => Promise<void> {
  let last: Promise<void> | undefined

  return (start) => {
    const previous = last
    let finish: () => void
    const done = new Promise<void>((resolve) => {
      finish = resolve
    })
    function* inTurn(): Task<void> {
      try {
        yield previous
        yield* start()
      } catch (error) {
        report(error)
      }
      if (last === done) last = undefined
      finish()
    }
    last = done
    void run(inTurn())
    return done
  }
}
