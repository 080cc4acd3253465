import type { Splice, Watcher } from '../../api/internals.js'
import type { Key } from '../../api/paths.js'
import type { Change, Source, StoreEvent } from '../../api/records.js'
import type { Config } from '../../data/config.js'
import type { Fields, HeldImage } from '../../data/kinds.js'
import { PatternTrie } from '../../data/pattern-trie.js'
import { Dep } from '../signals/dep.js'
import type { StepId, Subscriber } from '../signals/notifications.js'
import { Baseline } from './baseline.js'
import { type HeldIndex, indexHeld } from './held-index.js'
import { TreeNode } from './node.js'
import { ObjectTracking } from './object-tracking.js'
import type { Locator, Place } from './place.js'
import { type BaselineEntry, Transaction, type WriteRecorder } from './transaction.js'

/** The key of the root in `Tree.rootHolder`. */
export const ROOT = 'state'

/** The state of one store, as a copy-on-write tree of raw data, and all that belongs to it. */
export class Tree {
  /** Has the root as its one child, so that the root can be written like any other child. */
  readonly rootHolder: TreeNode = new TreeNode(this, {}, undefined, ROOT, 0)
  /** The dep of `rootHolder`. */
  readonly dep = new Dep(undefined, ROOT, {})
  readonly transaction = new Transaction()
  readonly baseline = new Baseline(this)
  readonly objects = new ObjectTracking()
  /** By the path that each had when the last step ended. */
  readonly feeds = new PatternTrie<Feed>()
  /** The extras that are told of each step as it ends, before any listener. */
  readonly observers = new Set<(step: EndedStep) => void>()

  /** None in a tree that only checks data. */
  addresses: AddressHooks | undefined = undefined
  /** Only while an extra observes operations. */
  recorder: WriteRecorder | undefined = undefined
  /** The extras that hear of each step without its records: forms, and the Yjs binding. */
  readonly watchers = new Set<Subscriber<undefined> & Pick<Watcher, 'onReset'>>()
  /** The extras that may refuse an action at a path, by throwing. */
  readonly guards = new Set<(action: string, path: readonly Key[]) => void>()

  constructor(
    readonly config: Config,
    readonly held: HeldIndex,
    /** None in production. */
    readonly warnings?: Warnings,
  ) {}

  /** As `root.working`, without making the root's node. */
  get working(): unknown {
    return (this.rootHolder.working as Fields)[ROOT]
  }

  get root(): TreeNode {
    return this.rootHolder.child(ROOT, this.working)
  }

  /** Gives a new tree its state, which is its baseline too. */
  start(raw: unknown): this {
    this.rootHolder.working = { [ROOT]: raw }
    this.baseline.start(raw)
    indexHeld(this.root)
    return this
  }
}

/** What a step tells the addresses, which are a layer below: see `AddressRegistry`. */
export interface AddressHooks {
  endStep(): void
  /** Gives the addresses of one node to another, which is the same row. */
  rebind(from: TreeNode, to: TreeNode): void
}

/** The events of a store or of one of its parts, while anyone wants them. */
export interface Feed {
  readonly address: Locator
  readonly listeners: PatternTrie<Listener>
  /** How many listeners and extras it has. */
  users: number
  /** Where it is filed in `Tree.feeds`; none while its row is gone. */
  filedAt: readonly Key[] | undefined
  /** Its raw data when its row went. */
  lastData: unknown
}

/** A step that has just ended. */
export interface EndedStep {
  readonly id: StepId
  readonly source: Source
  readonly label: string | undefined
  /** The token that the step was given, if an extra made it. */
  readonly author: object | undefined
  readonly records: Map<Feed, Change[]> | undefined
  readonly splice: Splice | undefined
  readonly entries: BaselineEntry[]
}

/** Someone who subscribed to a store's events. */
export interface Listener extends Subscriber<StoreEvent> {
  /** Listeners are called in this order, which is that of subscription. */
  readonly rank: number
  /** Its records, while an event is being put together. */
  changes: Change[] | undefined
}

/** What a write tells the development warnings. */
export interface Warnings {
  /** An object is about to be copied. Returns whether it has getters, and so was warned of. */
  checkGetters(value: object, path: () => Key[]): boolean
  /** An object was taken in to be held. */
  checkPrivateFields(image: HeldImage, path: Key[]): void
  /** The user's object was copied in as `node`. */
  objectCopied(source: object, node: TreeNode): void
  /** A view was copied to `path`, while it also stays where it was. */
  viewCopied(view: TreeNode, path: Key[]): void
  /** That view has taken the place of its copy after all. */
  viewMoved(view: TreeNode): void
  /** A row is about to leave its list. */
  rowRemoved(row: TreeNode): void
  /** The server's data for a place is about to be merged. */
  checkReply(place: Place, remote: unknown): void
  /** Wraps a selector's function, to warn if its result may go stale. */
  watchSelector(select: (state: never) => unknown): typeof select
  queryInSelector(): void
  /** A save of `value` has succeeded with this result. */
  checkSaveResult(looksLikeFailure: () => boolean, path: Key[]): void
  /** A save has to wait. `waitsForPart` says whether it waits for the running save of a part inside it. */
  checkWaitingSave(waitsForPart: () => boolean, path: Key[]): void
}
