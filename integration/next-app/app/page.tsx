import { queryOptions } from '@routelock/client/query'
import { dehydrate, HydrationBoundary, QueryClient } from '@tanstack/react-query'
import { local } from '../server'
import { Issue } from './issue'
import { RenameForm } from './rename-form'

export const dynamic = 'force-dynamic'

export default async function Page() {
  const cache = new QueryClient()
  await cache.prefetchQuery(queryOptions(local.getIssue))
  return (
    <HydrationBoundary state={dehydrate(cache)}>
      <Issue />
      <RenameForm />
    </HydrationBoundary>
  )
}
