import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { applyUpdate, type Doc, encodeStateAsUpdate } from 'yjs'

const SAVE_EVERY_MS = 1000

/** Loads `doc` from `file`, and saves it there as it changes. Gives a function that saves a last time. */
export function keepInFile(doc: Doc, file: string): () => void {
  if (existsSync(file)) load(doc, file)
  // A file that cannot be written is best found before anybody edits.
  save(doc, file)

  let isSaved = true
  doc.on('update', () => {
    isSaved = false
  })
  const timer = setInterval(() => {
    try {
      if (!isSaved) save(doc, file)
      isSaved = true
    } catch (error) {
      console.error(`${error}. Trying again.`)
    }
  }, SAVE_EVERY_MS)

  return () => {
    clearInterval(timer)
    save(doc, file)
  }
}

function load(doc: Doc, file: string): void {
  try {
    applyUpdate(doc, readFileSync(file))
  } catch (error) {
    throw new Error(
      `Cannot read the board in ${file} (${error}). Restore the file, or move it away: ` +
        'each browser that has the board will then send its copy.',
    )
  }
}

function save(doc: Doc, file: string): void {
  // A crash in the middle of a write must leave the old file whole. Servers may share a file.
  const draft = `${file}.${process.pid}`
  try {
    writeFileSync(draft, encodeStateAsUpdate(doc), { flush: true })
    renameSync(draft, file)
  } catch (error) {
    throw new Error(`Cannot save the board in ${file} (${error})`)
  }
}
