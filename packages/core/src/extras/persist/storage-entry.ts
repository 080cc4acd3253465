import { SmudgeError } from '../../index.js'
import { isObject, isThenable } from '../common/index.js'
import { parseEnvelope, reasonOf } from './format.js'
import type { AnyStorage } from './options.js'
import type { Task } from './tasks.js'

const MOST_COPIES = 100

/** One key of a storage. It never writes over text that it could not read. */
export class StorageEntry {
  /** The text last read or written: `null` for none, and `undefined` before a read succeeds. */
  private known: string | null | undefined
  /** Why the known text has yet to be set aside. */
  private refusal: SmudgeError | undefined
  private lastRefused: string | undefined
  private lastWritten: string | null = null
  /** Whether the storage has answered with a promise. */
  isAsync = false

  constructor(
    private readonly storage: AnyStorage,
    public key: string,
    private readonly version: number,
    private readonly report: (error: SmudgeError) => void,
  ) {}

  *read(): Task<string | null> {
    this.known = yield* this.get(this.key)
    return this.known
  }

  /** Reports that the text just read is of no use, and keeps a copy of it. */
  *refuse(reason: SmudgeError): Task<void> {
    this.refusal = reason
    this.lastRefused = this.known as string
    const attempt = `Cannot restore "${this.key}". ${reason.message}`
    let outcome = 'It was left where it is, and nothing will be stored until it can be set aside.'
    try {
      outcome = `It was set aside as "${yield* this.setAside()}".`
    } finally {
      const { code, path } = reason
      this.report(new SmudgeError(code, `${attempt} ${outcome}`, path, { cause: reason }))
    }
  }

  /** Keeps a copy of the text just read, and tells nobody. */
  *keepCopy(reason: SmudgeError): Task<void> {
    this.refusal = reason
    yield* this.setAside()
  }

  /** The text that is there now, unless it had to be set aside. */
  *readUsable(): Task<string | null> {
    yield* this.protectUnreadText()
    return this.known === this.lastRefused ? null : (this.known ?? null)
  }

  /** Whether another tab has stored or removed text since we last read or wrote. */
  *isOvertaken(): Task<boolean> {
    return (yield* this.get(this.key)) !== (this.known ?? null)
  }

  /** Stores the text, or with `null` removes it, unless that is the known text. */
  *write(text: string | null): Task<void> {
    if (text === this.known) return
    yield* this.protectUnreadText()
    yield* this.put(text)
  }

  /** Removes the text, even if there is no room to set it aside. */
  *clear(): Task<void> {
    try {
      yield* this.protectUnreadText()
    } catch {
      // The user asked for it to go, and nothing could be stored while it stays.
      this.refusal = undefined
    }
    yield* this.put(null)
  }

  private *protectUnreadText(): Task<void> {
    if (this.refusal) yield* this.setAside()
    // Waiting for a read could cost the last write of a closing page.
    if (!this.isAsync || this.known === undefined) yield* this.checkForForeignText()
  }

  private *put(text: string | null): Task<void> {
    const { storage, key } = this
    const put = (): Task<unknown> =>
      this.call(`write "${key}"`, () =>
        text === null ? storage.removeItem(key) : storage.setItem(key, text),
      )
    try {
      yield* put()
    } catch (error) {
      // No later edit may come to try again, and a draft that stays would be saved twice.
      if (text !== null) throw error
      yield* put()
    }
    this.known = this.lastWritten = text
  }

  /** Another tab may run a newer version, or the first read may have failed. */
  private *checkForForeignText(): Task<void> {
    const expected = this.known
    const found = yield* this.read()
    if (found === null || found === expected) return
    try {
      if (expected !== undefined) return void parseEnvelope(found, this.version)
      throw new SmudgeError('storage-failed', 'It could not be read in time.')
    } catch (reason) {
      yield* this.refuse(reason as SmudgeError)
    }
  }

  private *setAside(): Task<string> {
    const text = this.known as string
    for (let copy = 1; ; copy++) {
      const key = `${this.key}.unreadable${copy > 1 ? `.${copy}` : ''}`
      const found = yield* this.get(key)
      if (found !== null && found !== text && copy < MOST_COPIES) continue
      if (found === null) yield* this.call(`write "${key}"`, () => this.storage.setItem(key, text))
      else if (found !== text) {
        const message = `Cannot set "${this.key}" aside. Remove its ${copy} unreadable copies.`
        throw new SmudgeError('storage-failed', message)
      }
      this.refusal = undefined
      return key
    }
  }

  private *get(key: string): Task<string | null> {
    const found = yield* this.call(`read "${key}"`, () => this.storage.getItem(key))
    if (!isObject(found)) return (found ?? null) as string | null
    // Some storages parse what they read. The JSON that comes back from that may be spelt differently.
    const text = JSON.stringify(found)
    const { lastWritten } = this
    return lastWritten && JSON.stringify(JSON.parse(lastWritten)) === text ? lastWritten : text
  }

  private *call(attempt: string, call: () => unknown): Task<unknown> {
    try {
      const answer = call()
      this.isAsync ||= isThenable(answer)
      return yield answer
    } catch (cause) {
      const message = `Cannot ${attempt}: ${reasonOf(cause)}.`
      throw new SmudgeError('storage-failed', message, [], { cause })
    }
  }
}
