import * as crowded from './crowded.js'
import * as everyday from './everyday.js'
import * as floors from './floors.js'
import * as hooks from './hooks.js'
import * as lists from './list-steps.js'
import * as query from './query.js'
import * as steps from './steps.js'
import * as tree from './tree.js'
import * as yjs from './yjs.js'

const formLibraries = ['mobx', 'react-hook-form', 'tanstack-form', 'final-form']

const browserJob = (inBrowser, adapter, about) => ({
  about,
  inBrowser,
  adapter,
  size: 1000,
  checkSize: 20,
  peers: ['react-hook-form', 'tanstack-form', 'formisch'],
})

const editOrder = (build, about) => ({
  about,
  build,
  adapter: 'edit',
  peers: ['valtio', 'mobx', 'vue'],
})

const queryJob = (build, about) => ({
  about,
  build,
  adapter: 'sortedGroups',
  peers: ['mobx', 'tanstack-db', 'immer'],
  growsLike: 'flat',
})

const flatJob = (build, about) => ({
  about,
  build,
  growsLike: 'flat',
  isSlow: true,
})

const byPath = (build, about) => ({ about, build, adapter: 'editByPath', peers: ['valtio'] })

const savingJob = (build, about) => ({
  about,
  build,
  size: 2000,
  checkSize: 50,
  isDoubled: true,
  isSlow: true,
})

const editVariant = (adapter, about) => ({
  about,
  build: steps.edit,
  adapter,
  floor: 'edit',
  growsLike: 'flat',
})

const againstPass = (build, about) => ({ about, build, floor: 'pass' })

const listJob = (build, about, adapter = 'bareStore') => ({
  about,
  build,
  adapter,
  growsLike: 'bare-copy',
  isSlow: true,
})

/**
 * Every timed job, by the name that the command line takes.
 * - `adapter` is the export of each file in `libraries/` that `build` drives.
 * - `inBrowser` is the export of `browser/steps.jsx` to run instead, with an adapter from `browser/`.
 * - `bare` is measured beside the peers, but is not one of them.
 * - `floor` names the job that this one is compared with, if it has no peers.
 * - `isSlow` marks a job that is measured in fewer rounds.
 * - `isDoubled` marks a job that is also measured at twice its size.
 * - `checkSize` is the size for `--check`, if that is not 1,000.
 * - `growsLike` is `'flat'`, or the job whose growth from 10,000 to 100,000 is shown beside this one's.
 */
export const jobs = {
  'form-keystroke': {
    ...browserJob(
      'keystroke',
      'withChecks',
      'in Chromium, type into one of 1,000 inputs, each with its own check',
    ),
    bare: 'use-state',
  },
  'form-keystroke-zod': browserJob(
    'keystroke',
    'withSchema',
    'the same, with one Zod schema for the form',
  ),
  'form-mount': {
    ...browserJob('mount', 'withChecks', 'in Chromium, mount those 1,000 inputs'),
    bare: 'use-state',
  },
  keystroke: {
    about: 'set one of 1,000 watched fields, turning its and the form’s dirty flag',
    build: steps.keystroke,
    adapter: 'form',
    size: 1000,
    peers: formLibraries,
    growsLike: 'flat',
  },
  typing: {
    about: 'set one of 1,000 watched fields that is dirty already',
    build: steps.typing,
    adapter: 'form',
    size: 1000,
    peers: formLibraries,
  },
  edit: {
    about: 'change one cell, with a watcher on each row',
    build: steps.edit,
    adapter: 'edit',
    peers: ['valtio', 'mobx', 'vue', 'legend-state', 'zustand'],
    growsLike: 'flat',
  },
  'edit-in-order': editOrder(
    steps.editInOrder,
    'change each watched row’s cell, one row after the other',
  ),
  'edit-one-cell': editOrder(steps.editOneCell, 'the same, one cell again and again'),
  'edit-by-path': byPath(steps.edit, 'change one cell, with each row’s watched by its path'),
  'edit-one-cell-by-path': byPath(steps.editOneCell, 'the same, one cell again and again'),
  refetch: {
    about: 'replace all watched rows with a reply that differs in one cell',
    build: steps.refetch,
    adapter: 'refetch',
    peers: ['zustand', 'legend-state', 'vue', 'mobx'],
    growsLike: 'bare-copy',
  },
  snapshot: {
    about: 'change one cell, take an immutable snapshot of all',
    build: steps.snapshot,
    adapter: 'snapshot',
    peers: ['mutative', 'immer', 'valtio'],
    growsLike: 'bare-list-copy',
  },
  load: {
    about: 'from parsed JSON to a store with a safe baseline',
    build: steps.load,
    adapter: 'load',
    peers: ['immer', 'vue', 'mobx'],
    growsLike: 'bare-copy',
  },
  'tracked-total': {
    about: 'change one cell, read a reduce over reactive state',
    build: steps.total,
    adapter: 'trackedTotal',
    peers: ['mobx', 'vue'],
    growsLike: 'bare-copy',
  },
  'snapshot-total': {
    about: 'the same, where Smudge reduces a snapshot',
    build: steps.total,
    adapter: 'snapshotTotal',
    peers: ['mobx'],
  },
  total: {
    about: 'the same, the fastest way that each library offers',
    build: steps.total,
    adapter: 'total',
    peers: ['immer'],
    growsLike: 'flat',
  },
  'query-summed': queryJob(
    query.summedCell,
    'change a summed cell under a filtered, sorted list with 20 totals and a page watched',
  ),
  'query-sorted': queryJob(query.sortedCell, 'the same, where the cell decides the order'),
  scan: {
    about: 'find one write made through a raw reference',
    build: steps.scan,
    adapter: 'scan',
    peers: ['fast-equals', 'redux-toolkit'],
    growsLike: 'bare-copy',
  },
  'part-rebase': {
    about: '`rebase` of one row’s part, in which another cell is edited',
    build: steps.partRebase,
    adapter: 'partRebase',
    floor: 'pass',
  },
  'rebase-unchanged': againstPass(everyday.rebaseUnchanged, '`rebase` that brings nothing new'),
  'refetch-shifted': againstPass(everyday.refetchShifted, 'a refetch with one new row at the top'),
  'push-under-flags': flatJob(
    everyday.pushUnderFlags,
    'push a row, with a dirty flag watched on each',
  ),
  'push-under-parts': flatJob(
    everyday.pushUnderParts,
    'the same, with each flag read from its row’s part',
  ),
  'typing-in-strings': flatJob(hooks.typingInStrings, 'type under `useRows`, in a list of strings'),
  'typing-in-new-row': flatJob(
    hooks.typingInNewRow,
    'type under `useRows`, in a new row without a key',
  ),
  'typing-in-conflict': flatJob(
    crowded.typingInConflict,
    'type in a cell, with a watched conflict on each row',
  ),
  'mend-error': flatJob(crowded.mendError, 'mend a server’s error, with one watched on each row'),
  'leave-field': flatJob(crowded.leaveField, 'leave a field, with one touched on each row'),
  'typing-in-tree': flatJob(tree.typing, 'type in a leaf of a tree, below a node that has moved'),
  'move-in-tree': flatJob(tree.moving, 'move a tenth of a tree to another parent'),
  'save-with-history': savingJob(
    crowded.saveWithHistory,
    '`saveRows` of edited rows with a history, each reply stamping a field',
  ),
  'save-watched': savingJob(
    crowded.saveWatched,
    'the same with no history, and each row watching `isSaving` and `isDirty`',
  ),
  'save-all-at-once': savingJob(
    crowded.saveAllAtOnce,
    'the same unwatched, with no limit on concurrency',
  ),
  'save-new': savingJob(crowded.saveNew, '`saveRows` of new rows, each reply giving an id'),
  'save-removed': savingJob(crowded.saveRemoved, '`saveRows` of removed rows'),
  'move-with-history': {
    about: '300 moves of a card to another list, with a history',
    build: everyday.cardMoves(true),
    floor: 'moves',
  },
  'shifts-with-history': {
    about: '300 `shift`s with a history',
    build: everyday.shifts(true),
    floor: 'shifts',
  },
  'hydrate-over-draft': {
    about: 'hydrate 2,000 fields in jsdom, over a draft of one edit',
    build: hooks.hydrate(true),
    size: 2000,
    checkSize: 200,
    floor: 'hydrate',
  },
  'persist-state': {
    about: "change one cell, and write it with `persist` in `'state'` mode",
    build: everyday.persistWrite('state'),
    floor: 'persist-draft',
  },

  'edit-in-update': editVariant('editInUpdate', 'edit inside `update`'),
  'edit-with-listener': editVariant('editWithListener', 'edit with a `subscribe` listener'),
  'edit-with-history': editVariant('editWithHistory', 'edit with history attached'),
  'edit-in-record': editVariant('editInRecord', 'edit in an object with a key for each row'),
  'edit-in-map': editVariant('editInMap', 'edit in a Map with a key for each row'),

  removal: listJob(lists.removal, 'remove the first row, then `changes()`'),
  move: listJob(lists.move, 'move the first row to the end, then `changes()`'),
  reverse: listJob(lists.reverse, 'reverse the rows, then `changes()`'),
  shuffle: listJob(lists.shuffle, 'shuffle the rows, then `changes()`'),
  rebase: {
    ...listJob(lists.rebase, '`rebase`, with every tenth row edited on both sides'),
    floor: 'pass',
  },
  'undo-edits': listJob(lists.undoEdits, 'undo an edit of every tenth row', 'storeWithHistory'),
  'undo-reverse': listJob(lists.undoReverse, 'undo a reverse', 'storeWithHistory'),
  push: listJob(lists.push, 'push all rows, one by one'),

  'yjs-receive': againstPass(yjs.receiveCell, 'take in one cell from a peer'),
  'yjs-send': againstPass(yjs.sendCell, 'change one cell, and make its update'),
  'yjs-round-trip': againstPass(yjs.roundTrip, 'one cell to a peer and another back, in flat rows'),
  'yjs-seed': againstPass(yjs.seed, 'fill an empty document, and encode it'),
  'yjs-join': againstPass(yjs.join, 'decode that document, and bind a store to it'),
  'yjs-50-peers': {
    ...againstPass(yjs.manyPeers, 'take in one cell from each of 49 others, who all edit at once'),
    isSlow: true,
  },

  pass: {
    about: 'one `fast-equals` comparison of two equal copies of the rows',
    build: floors.pass,
  },
  'bare-copy': { about: 'a deep copy of the rows, by hand', build: floors.bareCopy },
  'bare-list-copy': { about: 'a copy of the list with one new row', build: floors.bareListCopy },
  moves: { about: '300 moves of a card without a history', build: everyday.cardMoves(false) },
  shifts: { about: '300 `shift`s without a history', build: everyday.shifts(false) },
  hydrate: {
    about: 'hydrate 2,000 fields with no draft',
    build: hooks.hydrate(false),
    size: 2000,
    checkSize: 200,
  },
  'persist-draft': {
    about: "change one cell, and write it in `'draft'` mode",
    build: everyday.persistWrite('draft'),
  },
}

/** What `hold` leaves on the heap, or what `count` gives. */
export const countedJobs = {
  'field-looks': {
    about: 'looks at each of 5,000 class instances, in a `useField` keystroke',
    count: hooks.fieldLooks,
    unit: 'looks',
  },
  'merge-patch-looks': {
    about: 'looks at each of 1,000 instances, in `toMergePatch` of 100 lists',
    count: everyday.mergePatchLooks,
    unit: 'looks',
  },
  'heap-untouched': {
    about: 'loaded and untouched',
    hold: (library, rows) => library.load({ rows }),
    peers: ['vue', 'mobx'],
  },
  'heap-watched': {
    about: 'with a watcher on each row',
    hold: (library, rows) => library.edit(rows, () => {}),
    peers: ['vue', 'mobx'],
  },
  'heap-checked': {
    about: 'a form with a watched check on each row',
    hold: (_, rows) => crowded.holdChecked(rows),
  },
  'yjs-heap': { about: 'bound to Yjs, with the document', hold: (_, rows) => yjs.hold(rows) },
  'yjs-update': {
    about: 'the largest Yjs update of 1,000 cells',
    count: yjs.updateBytes,
  },
  'yjs-json': { about: 'the rows as JSON', count: (rows) => JSON.stringify({ rows }).length },
  'yjs-document': { about: 'the Yjs document, new', count: (rows) => yjs.documentBytes(rows, 0) },
  'yjs-document-edited': {
    about: 'the Yjs document, after ten edits of each row',
    count: (rows) => yjs.documentBytes(rows, rows.length * 10),
  },
}

/** Jobs that start servers, and time themselves. Each is imported only by the process that runs it. */
export const serverJobs = {
  'yjs-100-clients': {
    checkSize: 4,
    run: async (task) => (await import('./typing-together.js')).typingTogether(task),
  },
}

export const ROWS = 10_000
export const CLIENTS = 100
