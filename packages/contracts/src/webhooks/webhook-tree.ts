import { isSchema } from '../zod/node.ts'
import type { Webhook } from './define-webhook.ts'
import { isWebhook } from './webhook-route.ts'

export interface NamedWebhook {
  webhook: Webhook
  keys: string[]
  name: string
}

/** Every webhook in a tree, once for each place where it stands. */
export function listWebhooks(group: unknown, keys: string[] = [], parents: unknown[] = []): NamedWebhook[] {
  if (!group || typeof group !== 'object' || parents.includes(group)) return []
  if (Array.isArray(group) || isSchema(group) || '~route' in group || '~shared' in group) return []
  if (isWebhook(group)) return [{ webhook: group, keys, name: keys.join('.') }]
  const ancestors = [...parents, group]
  return Object.entries(group).flatMap(([key, member]) => listWebhooks(member, [...keys, key], ancestors))
}

/** A copy of a tree with one more member. */
export const withMember = (tree: unknown, [key, ...rest]: string[], member: object): object =>
  key === undefined ? member : { ...Object(tree), [key]: withMember(Object(tree)[key], rest, member) }

/** Every webhook in a tree, as a union. The depth is bounded because other exports may be recursive. */
export type WebhooksIn<Member, Depth extends unknown[] = []> = Member extends { '~webhook': true }
  ? Member
  : Member extends { _zod: unknown } | { '~route': true } | readonly unknown[] | ((...args: never) => unknown)
    ? never
    : Member extends object
      ? Depth['length'] extends 8
        ? never
        : WebhooksIn<Member[keyof Member], [...Depth, 0]>
      : never
