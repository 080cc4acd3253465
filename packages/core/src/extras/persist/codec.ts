import { formatPath, type Key, SmudgeError, type Store } from '../../index.js'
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
import { fillOmitted, leaveOut } from './omit.js'
import type { PersistOptions } from './options.js'
import { SlotTable } from './slot-table.js'

/** Turns a store into text, and text into data to restore, as the options of `persist` say. */
export class Codec<T> {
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
    private readonly store: Store<T>,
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

  /** The text for the store as it is; `null` for a draft with nothing in it. */
  encode(keys: KeyTree | 0 | undefined): string | null {
    const { store } = this
    const isDraft = this.mode === 'draft'
    if (isDraft && !this.hasEditsToStore()) return null
    const collected = collectData(store, this.mode)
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
    const withoutOmitted = (): StoredData =>
      mapConflicts(
        leaveOut(store, collected, this.isOmitted, isLeftOut, this.reportFile),
        (value, at) =>
          leaveOut(
            store,
            value,
            (path) => this.isOmitted([...at, ...path]),
            isLeftOut,
            () => {},
          ),
      )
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
  decode(text: string): StoredData & { mode: Mode } {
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
    const isConsistent =
      isObject(payload.baseline) &&
      (isSameKind(payload.baseline, payload.state) || isInstance(payload.state))
    if (!isConsistent && internalsOf(store).path().length === 0)
      throw corrupt('Its data is damaged.')
    // Data that is past a limit is refused before anything else walks it.
    for (const tree of [payload.baseline, payload.state, payload.conflicts ?? []])
      internalsOf(store).checkData(tree)

    const filled = new Set<string>()
    let data: StoredData = payload
    if (hasOmitted)
      data = fillOmitted(store, data, present, this.isOmitted, (path) =>
        filled.add(formatPath(path)),
      )
    if (hasOmitted)
      data = mapConflicts(data, (value) => fillOmitted(store, value, undefined, () => false))
    if (version !== this.version) {
      data = this.migrated(data, version, mode === 'draft' ? present : undefined)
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

  private hasEditsToStore(): boolean {
    const { store } = this
    return this.omits ? store.changes().some(({ path }) => !this.isOmitted(path)) : store.isDirty()
  }

  private readonly reportFile = (file: object, path: Key[]): void => {
    if (this.reportedFiles.has(file)) return
    this.reportedFiles.add(file)
    const message = `Cannot store the file at "${formatPath(path)}": it is left out, and the rest is stored. List it in "omit" to say so.`
    this.report(new SmudgeError('not-storable', message, path))
  }

  private migrated(data: StoredData, version: number, filler: object | undefined): StoredData {
    const migrate = this.migrate
    const outdated = `It is version ${version}, and this is ${this.version}`
    if (!migrate)
      throw new SmudgeError('storage-outdated', `${outdated}; give persist a "migrate".`)
    const migrateCopy = (tree: unknown): object => {
      // Each tree gets a copy of its own: a part that they share would otherwise be migrated twice.
      const migrated = migrate(deepCopy(tree, this.types), version)
      internalsOf(this.store).checkData(migrated)
      return migrated
    }
    try {
      return migrateData(data, migrateCopy, filler)
    } catch (cause) {
      const message = `${outdated}, but "migrate" failed: ${reasonOf(cause)}.`
      throw new SmudgeError('storage-outdated', message, [], { cause })
    }
  }
}

/** Does to each value of the conflicts what `change` does to stored trees. */
function mapConflicts(
  data: StoredData,
  change: (value: StoredData, path: Key[]) => StoredData,
): StoredData {
  const conflicts = data.conflicts?.map(({ kind, path, ...sides }) => {
    const [base, local, remote] = [sides.base, sides.local, sides.remote].map((value) => {
      const tree = value as object
      return change({ baseline: tree, state: tree, origins: new Map(), marks: [] }, path).state
    })
    return { kind, path, base, local, remote }
  })
  return { ...data, conflicts }
}
