// A change can be safe on the wire, and still stop a package's users from compiling.
import type { Api, Operation } from '../read-openapi/api.ts'
import { type Change, INSIDE, type Release } from '../report/report.ts'
import { noticeInWords } from './changes/routes.ts'
import { nowExtensible } from './changes/values.ts'
import { matchRoutes } from './routes/match-routes.ts'
import { currentNotice, hasSameNotice } from './routes/retirement.ts'

type Entries = Release['incompatible']

const paramsOf = ({ ownParamNames, params }: Operation) => ownParamNames ?? params.list.map(({ name }) => name)

const hasMedia = ({ body, responses }: Operation) =>
  [body, ...Object.values(responses).map(({ content }) => content)].flatMap((types) =>
    types.flatMap(({ key }) => key ?? []),
  )

function incompatibleIn(old: Operation, current: Operation): Entries {
  const [was, now] = [old, current].map(hasMedia) as [string[], string[]]
  const facts = [
    old.operationId && old.operationId !== current.operationId && `${old.operationId} is now ${current.operationId}.`,
    `${paramsOf(old)}` !== `${paramsOf(current)}` && `Its params are now: ${paramsOf(current).join(', ')}.`,
    (was.some((key) => !now.includes(key)) || (!was.length && now.length > 0)) &&
      `Its media types now have the keys: ${now.join(', ') || 'none'}.`,
  ]
  const gone = Object.keys(old.responses).filter((key) => !(key in current.responses))
  return [
    ...facts.flatMap((fact): Entries => (fact ? [[old.label, fact]] : [])),
    ...gone.map((key): Entries[number] => [`${current.label} ${key} response`, 'Removed.']),
  ]
}

export function releaseOf(before: Api, after: Api, changes: Change[]): Release {
  const { matches } = matchRoutes(before.operations, after.operations)
  const opened = changes.filter((change) => change[INSIDE]?.keys.includes(nowExtensible().key))
  const isNewNotice = ([old, { current }]: [Operation, { current: Operation }]) =>
    current.deprecated && !hasSameNotice(old, current)
  return {
    incompatible: [
      ...before.operations.flatMap((old): Entries => {
        const current = matches.get(old)?.current
        if (old.unstable) return []
        return current ? incompatibleIn(old, current) : [[old.label, 'The route was removed.']]
      }),
      ...opened.map(({ location }): Entries[number] => [
        location,
        `${nowExtensible().what}: handle the unknown member.`,
      ]),
    ],
    deprecated: [...matches].filter(isNewNotice).map(([, { current }]) => {
      const link = current.deprecation?.link
      return [current.label, `${noticeInWords(currentNotice(current))}.${link ? ` See ${link}` : ''}`]
    }),
  }
}
