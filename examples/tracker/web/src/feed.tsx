import { queryKey } from '@routelock/client/query'
import { useQueryClient } from '@tanstack/react-query'
import { type ReactNode, useEffect, useState } from 'react'
import { api } from './api.ts'

interface Entry {
  id: string | undefined
  event: string
  title: string
}

export function Feed(): ReactNode {
  const queryClient = useQueryClient()
  const [entries, setEntries] = useState<Entry[]>([])
  const [isLive, setLive] = useState(false)

  useEffect(() => {
    const leaving = new AbortController()
    let lastEventId: string | undefined
    let timer: number | undefined
    // The client resumes a cut stream by itself. This starts again after a longer outage.
    async function follow(): Promise<void> {
      try {
        const options = { signal: leaving.signal, reconnect: { attempts: 2 }, ...(lastEventId && { lastEventId }) }
        for await (const { event, data, id } of await api.watchIssues({}, options).orThrow()) {
          lastEventId = id
          setLive(true)
          if (event === 'connected') continue
          setEntries((older) => [{ id, event, title: data.title }, ...older].slice(0, 8))
          queryClient.invalidateQueries({ queryKey: queryKey(api.listIssues) })
        }
      } catch {
        // The badge shows it, and the list says why.
      }
      if (leaving.signal.aborted) return
      setLive(false)
      timer = window.setTimeout(follow, 2000)
    }
    follow()
    return () => {
      leaving.abort()
      clearTimeout(timer)
    }
  }, [queryClient])

  return (
    <aside className="card" aria-label="Activity">
      <h2>
        Activity <span className={isLive ? 'badge live' : 'badge'}>{isLive ? 'Live' : 'Connecting'}</span>
      </h2>
      {!entries.length && <p className="muted">Changes appear here as they happen.</p>}
      <ul>
        {entries.map(({ id, event, title }) => (
          <li key={id}>
            {title} <span className="muted">was {event}</span>
          </li>
        ))}
      </ul>
    </aside>
  )
}
