import type { BodyKind } from '../bodies/body-kind.ts'
import type { RouteInfo } from '../route/route.ts'
import type { Version } from '../versions/version.ts'
import type { Schema } from '../zod/schema.ts'

/** What `defineWebhook` takes. */
export interface WebhookDefinition<Body, IsExtensible extends boolean = boolean>
  extends Pick<RouteInfo, 'summary' | 'description' | 'tags' | 'deprecated' | 'deprecation' | 'unstable' | 'meta'> {
  /** Its key in OpenAPI's `webhooks`, and in reports. The default is the name of its export. */
  readonly name?: string | undefined
  /** The version of its first form. An older subscriber gets that form too. */
  readonly since?: Version | undefined
  /** A schema, or `json()` for another content type. Its literal fields tell it from the other webhooks. */
  readonly body: Body
  /** Lets the body gain enum values, union members and keys, and outgrow its bounds, without failing a subscriber. */
  readonly extensible?: IsExtensible | undefined
}

/** A webhook definition. Without type arguments, any webhook. */
export interface Webhook<Body = Schema | BodyKind, IsExtensible extends boolean = boolean>
  extends WebhookDefinition<Body, IsExtensible> {
  readonly '~webhook': true
}

/**
 * Defines a request that the server sends to its subscribers. The definition is checked when it is first used.
 * @example export const invoicePaid = defineWebhook({ body: z.object({ type: z.literal('invoice.paid'), data: Invoice }) })
 */
/* @__NO_SIDE_EFFECTS__ */
export function defineWebhook<Body extends Schema | BodyKind, IsExtensible extends boolean = false>(
  definition: WebhookDefinition<Body, IsExtensible>,
): NoInfer<Webhook<Body, IsExtensible>> {
  // It lacks the brand of a route, so whatever takes a tree of routes passes over it.
  return { ...definition, '~webhook': true }
}
