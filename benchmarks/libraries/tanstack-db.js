import { createCollection, createLiveQueryCollection, eq, not, sum } from '@tanstack/db'
import { LEFT_OUT, PAGE } from '../jobs/query.js'

/** Writes come in as a server's would, in TanStack DB's favour: an optimistic `update` does more. */
export function sortedGroups(rows, heardTotal, heardPage) {
  let feed
  const source = createCollection({
    getKey: (row) => row.id,
    startSync: true,
    autoIndex: 'off',
    sync: {
      sync(given) {
        feed = given
        feed.begin()
        for (const value of rows) feed.write({ type: 'insert', value })
        feed.commit()
        feed.markReady()
      },
    },
  })
  const live = (build) =>
    createLiveQueryCollection({
      startSync: true,
      query: (q) =>
        build(q.from({ row: source }).where(({ row }) => not(eq(row.address.city, LEFT_OUT)))),
    })
  const page = live((shown) => shown.orderBy(({ row }) => row.price).limit(PAGE))
  const totals = live((shown) =>
    shown
      .groupBy(({ row }) => row.group)
      .select(({ row }) => ({ group: row.group, total: sum(row.qty) })),
  )
  page.subscribeChanges(() => heardPage(page.toArray[0].id, page.size))
  totals.subscribeChanges((changes) => {
    for (const { value } of changes) heardTotal(value.group, value.total)
  })
  return (index, field, value) => {
    rows[index] = { ...rows[index], [field]: value }
    feed.begin()
    feed.write({ type: 'update', value: rows[index] })
    feed.commit()
  }
}
