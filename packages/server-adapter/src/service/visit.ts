import { issuesOf } from '@routelock/contracts/internal'
import type { Streaming } from '../reply/source.ts'
import type { Incoming } from '../request/incoming.ts'
import type { Endpoint } from './endpoint.ts'
import type { RouteRequest, Runtime } from './implement.ts'

const SHOWN_ISSUES = 20

function toError(thrown: unknown, name: string): unknown {
  const issues = issuesOf(thrown)?.slice(0, SHOWN_ISSUES)
  if (!issues) return thrown
  const places = issues.map((issue) => `${[issue.in, ...issue.path].join('.')}: ${issue.message}`).join('; ')
  return Object.assign(new Error(`The reply of ${name} breaks its contract. ${places}`), { issues })
}

/** One request to one endpoint. */
export class Visit implements Streaming {
  readonly runtime: Runtime
  readonly endpoint: Endpoint
  readonly request: Incoming

  constructor(runtime: Runtime, endpoint: Endpoint, request: Incoming) {
    this.runtime = runtime
    this.endpoint = endpoint
    this.request = request
  }

  get keepAlive(): number {
    return this.runtime.options.keepAlive ?? 15_000
  }

  /** What the service's hooks are told. */
  get info(): RouteRequest {
    return { route: this.endpoint.prepared.route, name: this.endpoint.name, path: this.request.path }
  }

  /** Hands an error to `onError`. It never rejects. */
  async report(thrown: unknown): Promise<void> {
    const { name } = this.endpoint
    const { onError } = this.runtime.options
    const error = toError(thrown, name)
    try {
      if (onError) await onError(error, this.info)
      else console.error(`Route ${name} failed:`, error)
    } catch (failure) {
      console.error(`onError failed for route ${name}:`, failure, error)
    }
  }
}
