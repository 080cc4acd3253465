import { formatPath, type Key, SmudgeError, type Store } from '../../index.js'
import { readSentStates } from '../../seam/sent-saves.js'
import { compilePatterns, internalsOf, isField, isObject, isSameKind } from '../common/index.js'
import { collectData, type StoredData } from './collect.js'
import {
  corrupt,
  type Mode,
  notStorable,
  parseEnvelope,
  parsePayload,
  reasonOf,
  toText,
  toTextBySlots,
} from './format.js'
import {
  CustomTypes,
  isFile,
  isInstance,
  placeholderReducer,
  placeholderReviver,
} from './instances.js'
import { OMITTED } from './map-stored.js'
import { deepCopy, migrateData } from './migrate.js'
import { addNewDefaults, type KeyTree } from './new-defaults.js'
import { fillOmitted, leaveOut, withoutOmittedMoves } from './omit.js'
import type { PersistOptions } from './options.js'
import { SlotTable } from './slot-table.js'
import type { Task } from './tasks.js'

/** Turns a store into text, and text into data to restore, as the options of `persist` say. */
export class Codec {
  private readonly mode: Mode
  private readonly version: number
  private readonly migrate: PersistOptions['migrate']
  private readonly types: CustomTypes
  private readonly omits: boolean
  readonly isOmitted: (path: readonly Key[]) => boolean
  private readonly reportedFiles = new WeakSet<object>()
  /** None once it has met a value that only devalue can write. */
  private table: SlotTable | undefined

  constructor(
    private readonly store: Store<unknown>,
    { mode = 'state', version = 0, migrate, omit = [], types = [] }: PersistOptions,
    private readonly report: (error: SmudgeError) => void,
  ) {
    this.mode = mode
    this.version = version
    this.migrate = migrate
    this.types = new CustomTypes(types, internalsOf(store).heldObjectOf)
    this.isOmitted = compilePatterns('persist', 'omit', omit)
    this.omits = omit.length > 0
    if (mode === 'state' && !this.omits)
      this.table = new SlotTable((value) => this.types.covers(value))
  }

  /** The text for the store, or for a fork of it; `null` for a draft with nothing in it. */
  encode(source: Store<unknown>, keys: KeyTree | 0 | undefined): string | null {
    const isDraft = this.mode === 'draft'
    const sent = readSentStates(internalsOf(source))
    const store = this.omits ? withoutOmittedMoves(source, this.isOmitted) : source
    if (isDraft && sent.length === 0 && !this.hasEditsToStore(store)) return null
    const collected = collectData(store, this.mode, sent)
    const bySlots = this.table && toTextBySlots(this.version, { ...collected, keys }, this.table)
    if (!bySlots) this.table = undefined
    // The store has held all but its opaque objects to its limits.
    else if (this.table?.isFrozen(collected.state)) return bySlots
    const StandIn = isDraft ? placeholderReducer(collected.edits) : () => false
    let metFile = false
    const write = (data: StoredData): string =>
      toText(
        this.mode,
        this.version,
        { ...data, keys: !isDraft && keys },
        {
          Custom: this.types.reduce,
          Omitted(value) {
            metFile ||= isFile(value)
            return value === OMITTED || isFile(value)
          },
          StandIn,
        },
      )
    const isLeftOut = (value: unknown): boolean => isFile(value) && !this.types.covers(value)
    const leaveOutAt = (value: unknown, at: Key[]): unknown => {
      const isOmitted = (path: Key[]): boolean => this.isOmitted([...at, ...path])
      return leaveOut(store, asTrees(value), isOmitted, isLeftOut, () => {}).state
    }
    const withoutOmitted = (): StoredData => {
      const data = leaveOut(store, collected, this.isOmitted, isLeftOut, this.reportFile)
      return withoutAlteredChanges(mapConflicts(data, leaveOutAt), leaveOutAt)
    }
    // Most stores have no file, and are spared the walk that looks for one.
    const data = this.omits ? withoutOmitted() : collected
    const text = bySlots ?? write(data)
    try {
      // A held object may have a cycle, but it comes back as plain data, which may not.
      internalsOf(store).checkData(data.state)
    } catch (cause) {
      throw notStorable(cause)
    }
    return metFile && !this.omits ? write(withoutOmitted()) : text
  }

  /** Reads text into data that is within the store's limits, at the current version. */
  *decode(text: string): Task<StoredData & { mode: Mode }> {
    const { store } = this
    const envelope = parseEnvelope(text, this.version)
    const { mode, version } = envelope
    const present = store.original() as object
    let hasOmitted = this.omits
    const payload = parsePayload(envelope, {
      Custom: this.types.revive,
      Omitted() {
        hasOmitted = true
        return OMITTED
      },
      // A migration works on copies, which an instance would not survive.
      StandIn: placeholderReviver(version === this.version ? present : {}),
    })
    // Only a part outside lists may be of any kind, or missing.
    const hasFixedKind = !isField(store, [])
    const states = [payload, ...(payload.unconfirmed ?? [])].map(({ state }) => state)
    const isConsistent =
      isObject(payload.baseline) &&
      states.every((state) => isSameKind(payload.baseline, state) || isInstance(state))
    if (!isConsistent && internalsOf(store).path().length === 0)
      throw corrupt('Its data is damaged.')
    // Data that is past a limit is refused before anything else walks it.
    const saves = payload.unconfirmed?.map(({ saves }) => saves) ?? []
    for (const tree of [payload.baseline, ...states, payload.conflicts ?? [], ...saves])
      internalsOf(store).checkData(tree)

    const filled = new Set<string>()
    let data: StoredData = payload
    if (hasOmitted)
      data = fillOmitted(store, data, present, this.isOmitted, (path) =>
        filled.add(formatPath(path)),
      )
    if (hasOmitted)
      data = mapConflicts(
        data,
        (value) => fillOmitted(store, asTrees(value), undefined, () => false).state,
      )
    if (version !== this.version) {
      data = yield* this.migrated(data, version, mode === 'draft' ? present : undefined)
      // What was filled in had the newer shape already, so the migration must leave no trace on it.
      const wasFilled = (path: Key[]): boolean =>
        filled.has(formatPath(path)) || this.isOmitted(path)
      if (hasOmitted) data = fillOmitted(store, data, present, wasFilled)
    }
    if (payload.keys instanceof Map) data = addNewDefaults(store, data, present, payload.keys)
    const isSameRoot =
      isSameKind(data.state, store.state) || data.state?.constructor === present?.constructor
    if (!isSameRoot && hasFixedKind) throw corrupt('Its root is of another kind than the state.')
    return { ...data, mode }
  }

  /** Lets go of what was kept to make the next write quick. */
  release(): void {
    this.table = undefined
  }

  private hasEditsToStore(store: Store<unknown>): boolean {
    return this.omits ? store.changes().some(({ path }) => !this.isOmitted(path)) : store.isDirty()
  }

  private readonly reportFile = (file: object, path: Key[]): void => {
    if (this.reportedFiles.has(file)) return
    this.reportedFiles.add(file)
    const message = `Cannot store the file at "${formatPath(path)}": it is left out, and the rest is stored. List it in "omit" to say so.`
    this.report(new SmudgeError('not-storable', message, path))
  }

  private *migrated(
    data: StoredData,
    version: number,
    filler: object | undefined,
  ): Task<StoredData> {
    const { migrate, types, store } = this
    const outdated = `It is version ${version}, and this is ${this.version}`
    if (!migrate)
      throw new SmudgeError('storage-outdated', `${outdated}; give persist a "migrate".`)
    const migrateCopy = function* (tree: unknown): Task<object> {
      // Each tree gets a copy of its own: a part that they share would otherwise be migrated twice.
      const migrated = yield migrate(deepCopy(tree, types), version)
      internalsOf(store).checkData(migrated)
      return migrated as object
    }
    try {
      return yield* migrateData(data, migrateCopy, filler)
    } catch (cause) {
      const message = `${outdated}, but "migrate" failed: ${reasonOf(cause)}.`
      throw new SmudgeError('storage-outdated', message, [], { cause })
    }
  }
}

type ValueMapper = (value: unknown, path: Key[]) => unknown

/** One value, for the functions that walk stored trees. */
function asTrees(value: unknown): StoredData {
  return { baseline: value as object, state: value as object, origins: new Map(), marks: [] }
}

function mapConflicts(data: StoredData, change: ValueMapper): StoredData {
  const conflicts = data.conflicts?.map(({ kind, path, ...sides }) => {
    const [base, local, remote] = [sides.base, sides.local, sides.remote].map((value) =>
      change(value, path),
    )
    return { kind, path, base, local, remote }
  })
  return { ...data, conflicts }
}

/** The changes of a save are only ever compared, so they are of no use once anything is left out of them. */
function withoutAlteredChanges(data: StoredData, change: ValueMapper): StoredData {
  const unconfirmed = data.unconfirmed?.map(({ state, saves }) => ({
    state,
    saves: saves.map((save) => {
      const isAltered = save.changes?.some((record) =>
        [Object(record).before, Object(record).after].some(
          (value) => !Object.is(change(value, [...save.path, ...record.path]), value),
        ),
      )
      return isAltered ? { ...save, changes: undefined } : save
    }),
  }))
  return { ...data, unconfirmed }
}
