import { untracked } from '@preact/signals-core'
import { childByPathKey } from '../../data/children.js'
import { MISSING } from '../../data/kinds.js'
import { PatternTrie } from '../../data/pattern-trie.js'
import { locate } from '../places/locate.js'
import { type Locator, RowRef, seal } from '../tree/place.js'
import type { Feed, Tree } from '../tree/tree.js'
import type { Region } from './regions.js'

export function createFeed(address: Locator): Feed {
  return { address, listeners: new PatternTrie(), users: 0, filedAt: undefined, lastData: MISSING }
}

/** Called with 1 when a feed gets a user, and with -1 when one goes. */
export function countUsers(tree: Tree, feed: Feed, change: number): void {
  tree.feeds.remove(feed.filedAt ?? [], feed)
  feed.users += change
  if (feed.users) file(tree, feed)
}

/** The feed of a row that is gone is filed at the root, as any step may bring that row back. */
function file(tree: Tree, feed: Feed): void {
  const path = untracked(() => feed.address.path())
  feed.filedAt = path[0] instanceof RowRef ? undefined : path
  tree.feeds.add(feed.filedAt ?? [], feed)
}

/** What the regions that a step wrote around a feed come to inside it. The feed follows its row. */
export function regionsInside(tree: Tree, feed: Feed, regions: Region[]): Region[] {
  const { filedAt } = feed
  const first = regions[0] as Region
  if (filedAt && first.path.length > filedAt.length) {
    return regions.map((region) => ({ ...region, path: region.path.slice(filedAt.length) }))
  }
  const before = filedAt
    ? filedAt.slice(first.path.length).reduce(childByPathKey, first.before)
    : feed.lastData
  countUsers(tree, feed, 0)
  feed.lastData = feed.filedAt ? MISSING : before
  return feed.filedAt ? [{ path: [], before, after: seal(locate(tree, feed.filedAt)) }] : []
}
