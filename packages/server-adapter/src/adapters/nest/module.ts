import { type DynamicModule, Inject, type NestModule } from '@nestjs/common'
import { type AbstractHttpAdapter, ApplicationConfig, HttpAdapterHost } from '@nestjs/core'
import type { Guard } from '../../service/guard.ts'
import type { ServiceOptions } from '../../service/implement.ts'
import { Traffic } from '../../service/traffic.ts'
import { exchanges, outermost } from './exchange.ts'
import { IMPLEMENTATION, type Implementation, MODULE } from './implement-decorator.ts'
import { mounter, type NestHandler } from './mounts.ts'
import { onExpress, onFastify, type Register } from './platforms.ts'

export interface NestOptions extends ServiceOptions {
  /** Routelock's guards and middlewares for every route. They run after Nest's guards. */
  guards?: readonly Guard<object>[] | undefined
  /** With `false`, an error that `mapError` leaves is Routelock's own 500, and no exception filter sees it. */
  forwardErrors?: boolean | undefined
}

const PLATFORMS = { express: onExpress, fastify: onFastify }
const VERBS = ['get', 'head', 'post', 'put', 'patch', 'delete', 'options'] as const

/** Nest has no hook for the moment at which it registers a route, so this stands between it and its HTTP adapter. */
function divertRoutes(
  adapter: AbstractHttpAdapter,
  options: NestOptions,
  config: ApplicationConfig,
  traffic: Traffic,
): void {
  const platformFor = PLATFORMS[adapter.getType() as keyof typeof PLATFORMS]
  if (!platformFor) throw new Error(`RoutelockModule runs on Express and Fastify, and not on ${adapter.getType()}`)
  const native = new Map(
    VERBS.map((verb) => [verb.toUpperCase(), adapter[verb].bind(adapter) as (...given: unknown[]) => unknown]),
  )
  const register: Register = (method, path, handler) => native.get(method)?.(path, handler)
  const platform = platformFor(adapter, register, options.forwardErrors ?? true, config)
  const mount = mounter(options, traffic)

  for (const verb of VERBS)
    adapter[verb] = (...given: unknown[]) => {
      const [path, handler] = given as [string, NestHandler]
      const implementation: Implementation | false =
        typeof handler === 'function' && Reflect.getMetadata(IMPLEMENTATION, handler)
      if (!implementation) return native.get(verb.toUpperCase())?.(...given)
      platform(mount(implementation, path, handler), handler)
    }

  const reply = adapter.reply.bind(adapter)
  adapter.reply = (response, ...rest) => (exchanges.get(response)?.isAnswered ? undefined : reply(response, ...rest))
}

/**
 * Serves the methods that have `@Implement`. Import it once, in the root module.
 * @example @Module({ imports: [RoutelockModule.forRoot()], controllers: [IssuesController] })
 */
export class RoutelockModule implements NestModule {
  readonly #install: () => void
  readonly #traffic = new Traffic()

  constructor(options: NestOptions, host: HttpAdapterHost, config: ApplicationConfig) {
    this.#install = () => {
      if (config.getGlobalInterceptors().includes(outermost))
        throw new Error('Import RoutelockModule.forRoot() only once')
      config.getGlobalInterceptors().unshift(outermost)
      divertRoutes(host.httpAdapter, options, config, this.#traffic)
    }
  }

  static forRoot(options: NestOptions = {}): DynamicModule {
    return {
      module: RoutelockModule,
      global: true,
      providers: [{ provide: MODULE, useValue: options }],
      exports: [MODULE],
    }
  }

  /** Nest calls this after it has set up its body parsers, and before it registers the routes. */
  configure(): void {
    this.#install()
  }

  /** As a service's `drain`. Await it before `app.close()` if handlers need providers that close with the app. */
  drain(): Promise<void> {
    return this.#traffic.drain()
  }

  /** Nest goes on to close its server, which waits for the requests that are left unless the app has said otherwise. */
  onModuleDestroy(): void {
    void this.drain()
  }
}
for (const [index, token] of [MODULE, HttpAdapterHost, ApplicationConfig].entries())
  Inject(token)(RoutelockModule, undefined, index)
