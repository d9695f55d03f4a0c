/// <reference types="reflect-metadata" />
import {
  createParamDecorator,
  Inject,
  RequestMapping,
  RequestMethod,
  SetMetadata,
  UseInterceptors,
} from '@nestjs/common'
import type { Route, RouteReply } from '@routelock/contracts'
import { type PreparedRoute, prepareRoute } from '@routelock/contracts/internal'
import type { Observable } from 'rxjs'
import type { Guard, NoContext } from '../../service/guard.ts'
import type { guarded } from '../../service/guarded.ts'
import { segmentsOf } from '../../service/router.ts'
import { aroundMethod, exchangeIn } from './exchange.ts'

/** What `@Implement` records on a method. Nest copies it to the handler that it registers. */
export interface Implementation {
  route: Route
  guards: readonly Guard[]
  controller: object
  name: string
}

export const IMPLEMENTATION = 'routelock:implementation'

/** The token is a sentence, because Nest prints it at start-up if nothing provides it. */
export const MODULE = 'RoutelockModule.forRoot() in the imports of the root module'

class RoutelockInterceptor {
  readonly intercept = aroundMethod
}
Inject(MODULE)(RoutelockInterceptor, undefined, 0)

const Input = createParamDecorator((_, context) => exchangeIn(context)?.visit?.input)

/** A path that both platforms can spell. It matches at least what the template does, and the shared router has the last word. */
export function toNestPath(prepared: PreparedRoute): string {
  const segments = segmentsOf(prepared).map((segment, index) => {
    if ('text' in segment) return /^[\w.~@-]*$/.test(segment.text) ? segment.text : `:p${index}`
    const { params, literals, rest } = segment
    const isName = (name: string) => /^[a-z_]\w*$/i.test(name)
    // Middlewares and `app.param()` get their params from this pattern, so `{id}.json` must not give them `7.json`.
    const canSpell = literals.every((text, at) => (at ? /^([.:-][\w.~@:-]*)?$/ : /^[\w.~@-]*$/).test(text))
    if (!rest && canSpell && params.every(isName))
      return literals.reduce((pattern, text, at) => `${pattern}:${params[at - 1]}${text.replaceAll(':', '\\:')}`)
    const name = params.join()
    return `${rest ? '*' : ':'}${isName(name) ? name : `p${index}`}`
  })
  return `/${segments.join('/')}`
}

type Answer<R extends Route> = RouteReply<R> | Promise<RouteReply<R>> | Observable<RouteReply<R>>

/** The types are read off `guarded`. To import those behind it would put them into users' declarations, by a private path. */
type GuardedRoute<R extends Route, Guards extends readonly Guard[]> = typeof guarded<R, Guards>
type InputOfHandler<Handler> = Handler extends (input: infer Input) => unknown ? Input : never
type ContextOfHandler<Handler> = InputOfHandler<Handler> extends { context: infer Context } ? Context : never

// biome-ignore lint/suspicious/noExplicitAny: further parameters are filled by Nest's own decorators
type ControllerMethod<R extends Route, Input> = (input: Input, ...others: any[]) => Answer<R>

type SelfSufficient<Needs> = NoContext extends Needs
  ? unknown
  : Record<`No guard gives: ${keyof Needs & string}`, never>

/**
 * Makes a controller's method the handler of a route. Its first parameter gets the validated input. Routelock's own guards
 * may follow the route, and run after Nest's.
 * @example
 * @Implement(getIssue)
 * async get({ params }: HandlerInput<typeof getIssue>): Promise<RouteReply<typeof getIssue>> { … }
 */
export function Implement<R extends Route, const Guards extends readonly Guard[] = []>(
  route: R,
  guards?: Guards &
    NoInfer<
      Parameters<GuardedRoute<R, Guards>>[1] & SelfSufficient<ContextOfHandler<ReturnType<GuardedRoute<R, Guards>>>>
    >,
): <Given extends ControllerMethod<R, InputOfHandler<Parameters<GuardedRoute<R, Guards>>[2]>>>(
  target: object,
  key: string | symbol,
  descriptor: TypedPropertyDescriptor<Given>,
) => void {
  return (target, key, descriptor) => {
    const controller = target.constructor
    const name = `${controller.name}.${String(key)}`
    const path = toNestPath(prepareRoute(route, name))
    const taken = Object.values<{ index: number }>(Reflect.getMetadata('__routeArguments__', controller, key) ?? {})
    if (taken.some(({ index }) => index === 0))
      throw new Error(`${name}: the first parameter gets the route's input. Put those with decorators after it.`)
    const implementation: Implementation = { route, guards: guards ?? [], controller, name }
    SetMetadata(IMPLEMENTATION, implementation)(target, key, descriptor)
    RequestMapping({ path, method: RequestMethod[route.method] })(target, key, descriptor)
    UseInterceptors(RoutelockInterceptor)(target, key, descriptor)
    Input()(target, key, 0)
  }
}
