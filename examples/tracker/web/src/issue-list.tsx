import { infiniteQueryOptions } from '@routelock/client/query'
import { useInfiniteQuery } from '@tanstack/react-query'
import { type ReactNode, useSyncExternalStore } from 'react'
import { api, explain, isUnreachable } from './api.ts'
import { IssueRow } from './issue-row.tsx'

const options = infiniteQueryOptions(api.listIssues, {
  input: (before: number | undefined) => ({ query: { before, limit: 6 } }),
  initialPageParam: undefined,
  getNextPageParam: (page) => page.next,
})

function onConnectionChange(listener: () => void): () => void {
  const subscription = new AbortController()
  for (const event of ['online', 'offline']) addEventListener(event, listener, { signal: subscription.signal })
  return () => subscription.abort()
}

export function IssueList(): ReactNode {
  const { data, error, isPending, isFetching, hasNextPage, fetchNextPage, refetch } = useInfiniteQuery(options)
  const isOffline = useSyncExternalStore(onConnectionChange, () => !navigator.onLine) || (error && isUnreachable(error))
  const issues = data?.pages.flatMap((page) => page.items) ?? []
  return (
    <section className="card" aria-label="Issues">
      {(isOffline || error) && (
        <p role="alert" className="notice">
          {isOffline || !error ? 'You are offline. These are the issues as last seen.' : explain(error)}
          <button type="button" className="quiet" disabled={isFetching} onClick={() => refetch()}>
            Try again
          </button>
        </p>
      )}
      {!issues.length && !error && <p className="muted">{isPending ? 'Loading…' : 'No issues yet.'}</p>}
      <ul>
        {issues.map((issue) => (
          <IssueRow key={issue.id} issue={issue} />
        ))}
      </ul>
      {hasNextPage && (
        <button type="button" className="quiet more" disabled={isFetching} onClick={() => fetchNextPage()}>
          Show more
        </button>
      )}
    </section>
  )
}
