import * as floors from './floors.js'
import * as lists from './list-steps.js'
import * as steps from './steps.js'
import * as yjs from './yjs.js'

/** The bounds on the time at ten times the size. */
const FLAT = 2.5
const LINEAR = 15

const formLibraries = ['mobx', 'react-hook-form', 'tanstack-form', 'final-form']

const editVariant = (adapter, about, target) => ({
  about,
  build: steps.edit,
  adapter,
  floor: 'edit',
  target,
  growth: FLAT,
})

const againstPass = (build, about, target) => ({ about, build, floor: 'pass', target })

const listJob = (build, about, adapter = 'bareStore') => ({
  about,
  build,
  adapter,
  growth: LINEAR,
  isSlow: true,
})

/**
 * Every timed job, by the name that the command line takes.
 * - `adapter` is the export of each file in `libraries/` that `build` drives.
 * - `floor` names the job that this one is compared with, if it has no peers.
 * - `target` bounds Smudge's time over the best peer's, or over the floor's.
 * - `isSlow` marks a job that is measured in fewer rounds.
 * - `checkSize` is the size for `--check`, where setting up the usual one takes most of a minute.
 * - `growth` bounds Smudge's time for 100,000 rows or fields over its time for 10,000.
 */
export const jobs = {
  keystroke: {
    about: 'set one of 1,000 watched fields, turning its and the form’s dirty flag',
    build: steps.keystroke,
    adapter: 'form',
    size: 1000,
    peers: formLibraries,
    target: 0.05,
    growth: FLAT,
  },
  typing: {
    about: 'the same, in a field that is dirty already',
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
    target: 1,
    growth: FLAT,
  },
  refetch: {
    about: 'replace all watched rows with a reply that differs in one cell',
    build: steps.refetch,
    adapter: 'refetch',
    peers: ['zustand', 'legend-state', 'vue', 'mobx'],
    target: 1,
    growth: LINEAR,
  },
  snapshot: {
    about: 'change one cell, take an immutable snapshot of all',
    build: steps.snapshot,
    adapter: 'snapshot',
    peers: ['mutative', 'immer', 'valtio'],
    target: 1,
    growth: LINEAR,
  },
  load: {
    about: 'from parsed JSON to a store with a safe baseline',
    build: steps.load,
    adapter: 'load',
    peers: ['immer', 'vue', 'mobx'],
    target: 0.75,
    growth: LINEAR,
  },
  'tracked-total': {
    about: 'change one cell, read a reduce over reactive state',
    build: steps.total,
    adapter: 'trackedTotal',
    peers: ['mobx', 'vue'],
    target: 0.8,
    growth: LINEAR,
  },
  total: {
    about: 'the same, the fastest way that each library offers',
    build: steps.total,
    adapter: 'total',
    peers: ['immer'],
    target: 0.2,
    growth: FLAT,
  },
  scan: {
    about: 'find one write made through a raw reference',
    build: steps.scan,
    adapter: 'scan',
    peers: ['fast-equals', 'redux-toolkit'],
    target: 2,
    growth: LINEAR,
  },
  'part-rebase': {
    about: '`rebase` of one row’s part, in which another cell is edited',
    build: steps.partRebase,
    adapter: 'partRebase',
    peers: ['fast-equals'],
    target: 0.05,
  },

  'edit-in-update': editVariant('editInUpdate', 'edit inside `update`', 3),
  'edit-with-listener': editVariant('editWithListener', 'edit with a `subscribe` listener', 3),
  'edit-with-history': editVariant('editWithHistory', 'edit with history attached', 3),
  'edit-in-record': editVariant('editInRecord', 'edit in an object with a key for each row'),
  'edit-in-map': editVariant('editInMap', 'edit in a Map with a key for each row'),

  removal: listJob(lists.removal, 'remove the first row, then `changes()`'),
  move: listJob(lists.move, 'move the first row to the end, then `changes()`'),
  reverse: listJob(lists.reverse, 'reverse the rows, then `changes()`'),
  shuffle: listJob(lists.shuffle, 'shuffle the rows, then `changes()`'),
  rebase: listJob(lists.rebase, '`rebase`, with every tenth row edited on both sides'),
  'undo-edits': listJob(lists.undoEdits, 'undo an edit of every tenth row', 'storeWithHistory'),
  'undo-reverse': listJob(lists.undoReverse, 'undo a reverse', 'storeWithHistory'),
  push: listJob(lists.push, 'push all rows, one by one'),

  'yjs-receive': againstPass(yjs.receiveCell, 'take in one cell from a peer', 0.05),
  'yjs-send': againstPass(yjs.sendCell, 'change one cell, and make its update'),
  'yjs-seed': againstPass(yjs.seed, 'fill an empty document, and encode it'),
  'yjs-join': againstPass(yjs.join, 'decode that document, and bind a store to it'),
  'yjs-50-peers': {
    ...againstPass(yjs.manyPeers, 'take in one cell from each of 49 others, who all edit at once'),
    isSlow: true,
    checkSize: 1000,
  },

  pass: {
    about: 'one `fast-equals` comparison of two equal copies of the rows',
    build: floors.pass,
  },
}

/** What `hold` leaves on the heap, or what `count` gives. `target` bounds Smudge's bytes. */
export const byteJobs = {
  'heap-untouched': {
    about: 'heap: loaded and untouched',
    hold: (library, rows) => library.load({ rows }),
    peers: ['vue', 'mobx'],
    target: 5e6,
  },
  'heap-watched': {
    about: 'heap: with a watcher on each row',
    hold: (library, rows) => library.edit(rows, () => {}),
    peers: ['vue', 'mobx'],
    target: 21e6,
  },
  'yjs-heap': { about: 'heap: bound to Yjs, with the document', hold: (_, rows) => yjs.hold(rows) },
  'yjs-update': {
    about: 'the largest Yjs update of 1,000 cells',
    count: yjs.updateBytes,
    target: 199,
  },
  'yjs-json': { about: 'the rows as JSON', count: (rows) => JSON.stringify({ rows }).length },
  'yjs-document': { about: 'the Yjs document, new', count: (rows) => yjs.documentBytes(rows, 0) },
  'yjs-document-edited': {
    about: 'the Yjs document, after ten edits of each row',
    count: (rows) => yjs.documentBytes(rows, rows.length * 10),
  },
}

export const ROWS = 10_000
