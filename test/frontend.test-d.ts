import { createClient } from '@routelock/client'
import { infiniteQueryOptions, mutationOptions, queryKey, queryOptions } from '@routelock/client/query'
import type { Opened, UnknownValue } from '@routelock/contracts'
import { mockHandlers, sampleReply } from '@routelock/mock'
import {
  QueryClient,
  skipToken,
  useInfiniteQuery,
  useMutation,
  useQuery,
  useSuspenseQuery,
} from '@tanstack/react-query'
import * as routes from '@tracker/contracts'
import { expectTypeOf, test } from 'vitest'
import wretch from 'wretch'

const api = createClient(wretch(), routes)
const options = queryOptions(api.getIssue, { params: { id: 1 } })

test('data is the body, and error narrows by status', () => {
  const { data, error } = useQuery(options)
  expectTypeOf(data).toEqualTypeOf<Opened<typeof routes.Issue> | undefined>()
  if (error?.status === 404) expectTypeOf(error.body).toEqualTypeOf<{ message: string }>()
  expectTypeOf(useSuspenseQuery({ ...options, select: ({ id }) => id }).data).toBeNumber()
  expectTypeOf(new QueryClient().getQueryData(options.queryKey)).toEqualTypeOf<
    Opened<typeof routes.Issue> | undefined
  >()
  // @ts-expect-error the params are missing
  queryOptions(api.getIssue)
  // @ts-expect-error the param is wrong
  queryKey(api.getIssue, { params: { id: '1' } })
  queryKey(api.listIssues, { query: { limit: 1 } })
})

test('pages and mutations are typed', () => {
  const pages = useInfiniteQuery(
    infiniteQueryOptions(api.listIssues, {
      input: (before: number | undefined) => ({ query: { before } }),
      initialPageParam: undefined,
      getNextPageParam: (page) => page.next,
    }),
  )
  expectTypeOf(pages.data?.pages[0]?.items).toEqualTypeOf<Opened<typeof routes.Issue>[] | undefined>()
  const { mutate, error } = useMutation(mutationOptions(api.createIssue))
  if (error?.status === 422)
    expectTypeOf(error.body.errors[0]?.field).toEqualTypeOf<'title' | UnknownValue | undefined>()
  // @ts-expect-error the title is wrong
  mutate({ body: { title: 1 } })
})

test('a query that may be skipped keeps its types, but cannot suspend', () => {
  const id = 1 as number | undefined
  const maybe = queryOptions(api.getIssue, id ? { params: { id } } : skipToken)
  const { data, error } = useQuery(maybe)
  expectTypeOf(data).toEqualTypeOf<Opened<typeof routes.Issue> | undefined>()
  if (error?.status === 404) expectTypeOf(error.body).toEqualTypeOf<{ message: string }>()
  // @ts-expect-error it might never have data
  useSuspenseQuery(maybe)
  // @ts-expect-error the param is wrong
  queryOptions(api.getIssue, id ? { params: { id: '1' } } : skipToken)
  const pages = useInfiniteQuery(
    infiniteQueryOptions(api.listIssues, {
      input: id ? (before: number | undefined) => ({ query: { before } }) : skipToken,
      initialPageParam: undefined,
      getNextPageParam: (page) => page.next,
    }),
  )
  expectTypeOf(pages.data?.pages[0]?.items).toEqualTypeOf<Opened<typeof routes.Issue>[] | undefined>()
})

test('overrides are server handlers', async () => {
  const { body } = await sampleReply(routes.getIssue, 200)
  mockHandlers(routes, { getIssue: ({ params }) => ({ status: 200, body: { ...body, id: params.id } }) })
  mockHandlers(routes, { getIssue: async ({ params }) => (params.id ? Response.error() : { status: 200, body }) })
  // @ts-expect-error the status is not declared
  mockHandlers(routes, { getIssue: () => ({ status: 418 }) })
})

test('withHeaders types the whole response', () => {
  const whole = queryOptions(api.getIssue, { params: { id: 1 } }, { withHeaders: true })
  expectTypeOf(useSuspenseQuery(whole).data.body).toEqualTypeOf<Opened<typeof routes.Issue>>()
  expectTypeOf(useMutation(mutationOptions(api.createIssue, { withHeaders: true })).data?.status).toEqualTypeOf<
    201 | undefined
  >()
  infiniteQueryOptions(
    api.listIssues,
    {
      input: (before: number | undefined) => ({ query: { before } }),
      initialPageParam: undefined,
      getNextPageParam: (page) => page.body.next,
    },
    { withHeaders: true },
  )
})
