type Task = () => void

/** A script that never yields must not keep all that it wrote alive. */
const MAX_NOTES = 1000

// All the work that waits for the end of the tick shares one microtask. Flushes run before
// cleanups, since a flush may write, and a cleanup forgets or reviews what was written.
const flushes = new Set<Task>()
const cleanups = new Set<Task>()
let isScheduled = false

/** Runs `flush` once at the end of the tick, however often it is given. */
export function flushAtEndOfTick(flush: Task): void {
  flushes.add(flush)
  schedule()
}

/** As `flushAtEndOfTick`, but after the flushes. */
export function cleanUpAtEndOfTick(cleanup: Task): void {
  cleanups.add(cleanup)
  schedule()
}

/** Adds to a Map of notes that `cleanup` empties at the end of the tick. */
export function noteForTick<Subject, Note>(
  notes: Map<Subject, Note>,
  subject: Subject,
  note: Note,
  cleanup: Task,
): void {
  cleanUpAtEndOfTick(cleanup)
  if (notes.size === MAX_NOTES) notes.clear()
  notes.set(subject, note)
}

function schedule(): void {
  if (isScheduled) return
  isScheduled = true
  // A test's fake timers may replace `queueMicrotask`, and never run what it was given.
  void Promise.resolve().then(() => {
    runAll(flushes)
    isScheduled = false
    runAll(cleanups)
    if (flushes.size) schedule()
  })
}

function runAll(tasks: Set<Task>): void {
  const due = [...tasks]
  tasks.clear()
  for (const task of due) task()
}
