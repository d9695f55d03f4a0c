import type { Route, SecurityRequirement } from '@routelock/contracts'
import { andThen, type MaybePromise } from '@routelock/contracts/internal-http'
import { type AnyReply, type Guard, type GuardInput, isReply, type NoContext, settling } from './guard.ts'
import { aroundOf } from './middleware.ts'

type NeedsOfAll<Schemes> = {
  [Name in keyof Schemes]: Schemes[Name] extends Guard<infer Needs, unknown> ? (needs: Needs) => void : never
}[keyof Schemes] extends (needs: infer All) => void
  ? All & NoContext
  : never

/** What `enforceSecurity` makes. What it adds and answers depends on the route. */
export interface SecurityGuard<Schemes> extends Guard<NeedsOfAll<Schemes>, undefined> {
  readonly '~schemes': Schemes
}

type Schemes = Readonly<Record<string, Guard>>

/** What trying the schemes of one alternative has given. */
export interface Admission {
  context: object | undefined
  headers: object[]
  refusal: AnyReply | undefined
}

/** Makes a guard's input, with what the earlier schemes of its alternative have added. */
type InputFor = (added: object | undefined, scopes: readonly string[]) => GuardInput<object>

interface Requirement {
  guard: Guard
  scopes: readonly string[]
}

const isAnonymous = (alternative: SecurityRequirement) => !Object.keys(alternative).length

export const needsCredentials = ({ security = [] }: Route): boolean =>
  security.length > 0 && !security.some(isAnonymous)

const noAdmission = (): Admission => ({ context: undefined, headers: [], refusal: undefined })

/** Runs the guard of each scheme in one alternative, until one refuses. It waits only for a guard that has to wait. */
function attempt(
  alternative: Requirement[],
  inputFor: InputFor,
  admission = noAdmission(),
  index = 0,
): MaybePromise<Admission> {
  const required = alternative[index]
  if (!required || admission.refusal) return admission
  const checked = required.guard['~check'](inputFor(admission.context, required.scopes) as never)
  return andThen(settling(checked), (outcome) => {
    if (outcome !== undefined && isReply(outcome)) admission.refusal = outcome
    else if (outcome) {
      const { context } = outcome as { context?: object }
      admission.context = admission.context ? { ...admission.context, ...context } : context
      if (outcome.headers) admission.headers.push(outcome.headers)
    }
    return attempt(alternative, inputFor, admission, index + 1)
  })
}

const challengesIn = ({ refusal }: Admission): unknown[] =>
  Object.entries(refusal?.headers ?? {}).flatMap(([name, value]) =>
    name.toLowerCase() === 'www-authenticate' ? (value ?? []) : [],
  )

/** A 403 says that the credentials were good, which tells more than a 401. A 401 has the challenges of the others too. */
function mostTelling(refused: Admission[]): Admission {
  const other = refused.find(({ refusal }) => refusal?.status !== 401)
  if (other) return other
  const first = refused[0] as Admission
  const own = challengesIn(first)
  const more = [...new Set(refused.flatMap(challengesIn))].filter((challenge) => !own.includes(challenge))
  if (more.length) first.headers.push({ 'www-authenticate': more.join(', ') })
  return first
}

/** Gives the first alternative that passes, or else the most telling refusal. */
function authenticate(
  alternatives: Requirement[][],
  inputFor: InputFor,
  refused: Admission[] = [],
): MaybePromise<Admission> {
  const alternative = alternatives[refused.length]
  if (!alternative) return mostTelling(refused)
  return andThen(attempt(alternative, inputFor), (tried) =>
    tried.refusal ? authenticate(alternatives, inputFor, [...refused, tried]) : tried,
  )
}

/**
 * Holds each route to its `security`, with a guard for each scheme: all within one alternative have to pass, and any
 * one of the alternatives is enough. A handler's context has what its route's schemes add.
 * @example implement(routes, handlers, { guards: [enforceSecurity({ bearer: checkToken, key: checkKey })] })
 */
export function enforceSecurity<Schemes extends Readonly<Record<string, Guard>>>(
  schemes: Schemes,
): NoInfer<SecurityGuard<Schemes>> {
  for (const [name, guard] of Object.entries(schemes))
    if (!guard?.['~check'] || aroundOf(guard) || '~schemes' in guard)
      throw new Error(`enforceSecurity: the guard for ${name} must be made with defineGuard()`)
  const check = () => {
    throw new Error('enforceSecurity needs a newer copy of @routelock/server-adapter than the one that runs it')
  }
  return { '~check': check, '~schemes': schemes }
}

export type Authenticate = (inputFor: InputFor) => MaybePromise<Admission>

/** How a guard from `enforceSecurity` checks one route, if there is anything to check. It throws if a scheme has no guard. */
export function authenticatorFor(
  { '~schemes': schemes }: SecurityGuard<Schemes>,
  route: Route,
  label: string,
): Authenticate | undefined {
  const names = route.security?.flatMap(Object.keys) ?? []
  const missing = names.find((name) => !Object.hasOwn(schemes, name))
  if (missing !== undefined) throw new Error(`${label}: enforceSecurity has no guard for its scheme "${missing}"`)
  if (!names.length) return
  // Anonymous access comes last, wherever it is listed, so that a caller with credentials is known.
  const alternatives = (route.security ?? [])
    .toSorted((a, b) => Number(isAnonymous(a)) - Number(isAnonymous(b)))
    .map((alternative) =>
      Object.entries(alternative).map(([name, { scopes = [] }]) => ({ guard: schemes[name] as Guard, scopes })),
    )
  return (inputFor) => authenticate(alternatives, inputFor)
}
