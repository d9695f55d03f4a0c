import { defineGroup } from '@routelock/contracts'
import * as z from 'zod'

const api = defineGroup({ extensible: true })
const State = z.enum(['open', 'closed'])
export const Theme = z.enum(['light'])
const Contact = z.string().superRefine(function check(text, context) {
  const isEmail = z.email().safeParse(text).success
  if (isEmail === text.startsWith('+')) context.addIssue({ code: 'custom', message: 'Give an email or a number' })
})
const Item = z.discriminatedUnion('kind', [z.object({ kind: z.literal('note'), state: State, theme: Theme })])

export const routes = Object.fromEntries(
  [...'abcdefghijkl'].map((name) => [
    name,
    api.route({
      method: 'GET',
      path: `/${name}`,
      unstable: name === 'a',
      ...(name < 'c' && { query: z.object({ theme: Theme.default('light'), contact: Contact }) }),
      responses: { 200: name < 'c' ? z.object({ item: Item, counts: z.record(State, z.int()) }) : null },
    }),
  ]),
)
