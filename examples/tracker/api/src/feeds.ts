import { once } from 'node:events'
import type { Issue } from '@tracker/contracts'
import type { Store } from './store.ts'

type FeedEvent = { id: string } & ({ event: 'connected'; data: null } | { event: 'created' | 'updated'; data: Issue })

/** Changes come from a table, so a client that reconnects misses none. */
export async function* changeFeed(
  store: Store,
  lastEventId: string | undefined,
  signal: AbortSignal,
): AsyncGenerator<FeedEvent> {
  let last = lastEventId && /^\d+$/.test(lastEventId) ? Number(lastEventId) : store.lastChange()
  // This gives the client an id to resume from, even if nothing changes before the connection drops.
  yield { event: 'connected', data: null, id: `${last}` }
  for (;;) {
    const changes = store.changesAfter(last)
    if (!changes.length) await once(store, 'change', { signal })
    for (const { id, kind, issue } of changes) {
      const data = store.get(issue)
      last = id
      if (data) yield { event: kind, data, id: `${id}` }
    }
  }
}

/** Reads a page at a time, and only as fast as the client takes the rows. */
export function* allIssues(store: Store): Generator<Issue> {
  for (let page = store.page(500); ; page = store.page(500, page.next)) {
    yield* page.items
    if (page.next === null) return
  }
}
