'use client'
import { createClient } from '@routelock/client'
import { queryOptions } from '@routelock/client/query'
import { useQuery } from '@tanstack/react-query'
import wretch from 'wretch'
import * as routes from '../routes'

const api = createClient(wretch('/api'), routes, { cacheKey: 'api' })

export function Issue() {
  const { data, refetch } = useQuery(queryOptions(api.getIssue))
  return (
    <button type="button" onClick={() => refetch()}>
      {data?.title}, {data?.due.getUTCFullYear()}
    </button>
  )
}
