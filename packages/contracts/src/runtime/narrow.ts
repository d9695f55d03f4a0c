// `narrow` for a compiled route. Each reader says how to make it again, and this says with which members.
import { askedIn } from '../bodies/body-kind.ts'
import { assemble } from '../caller/assemble.ts'
import type { CallerRoute } from '../caller/conversion.ts'
import { compiledWireOf, type RouteWire } from '../caller/route-wire.ts'
import { cannotEnter, expectFields, type Mask, masksOf, narrowBody } from '../route/masks.ts'
import type { Route } from '../route/route.ts'
import type { Schema } from '../zod/schema.ts'
import { type Narrowing, type Parse, shared } from './parse.ts'

/** What a mask has met on the way down from one reader. */
type Holder = 'object' | 'list'

interface Visit {
  narrowed?: Parse
  holds: Set<Holder>
}

function withMask<T>(mask: Mask, path: string, use: (apply: (schema: Schema) => Schema) => T): T {
  const found = new Set<string>()
  const visits = new Map<string, Map<Parse, Visit>>()

  function visit(parse: Parse, tags: string[]): Required<Visit> {
    const known = visits.get(`${tags}`) ?? new Map<Parse, Visit>()
    visits.set(`${tags}`, known)
    const own = known.get(parse) ?? { holds: new Set() }
    if (!known.has(parse)) {
      known.set(parse, own)
      own.narrowed = parse.narrowed?.(narrowing(tags, own.holds)) ?? parse
    }
    // A reader that has none yet is inside itself.
    return { ...own, narrowed: own.narrowed ?? shared(() => own.narrowed as Parse) }
  }

  function narrowing(tags: string[], holds: Set<Holder>): Narrowing {
    function inside(parse: Parse, kept = tags): Parse {
      const inner = visit(parse, kept)
      for (const holder of inner.holds) holds.add(holder)
      return inner.narrowed
    }
    return {
      inside: (parse) => inside(parse),
      member: (parse, tag) => inside(parse, [...new Set([...tags, tag])]),
      item(parse) {
        const inner = visit(parse, [])
        if (inner.holds.size) holds.add('list')
        return inner.narrowed
      },
      fields(fields) {
        if (fields.length) holds.add('object')
        return fields.flatMap(([key, parse, ...rest]) => {
          found.add(key)
          const own = tags.includes(key) || (Object.hasOwn(mask, key) && mask[key])
          const kept = own === true ? parse : own && withMask(own, `${path}.${key}`, (apply) => apply(parse as never))
          return kept ? [[key, kept, ...rest] as never] : []
        })
      },
      // With fewer fields, an earlier member could take a later one's values. A list cannot take an object's.
      rivals(members) {
        const holders = members.flatMap((member) => [...visit(member, tags).holds])
        if (new Set(holders).size < holders.length) throw cannotEnter(path, 'union with no discriminator')
        return members.map((member) => inside(member))
      },
    }
  }

  const result = use((schema) => {
    const parse = schema as unknown as Parse
    const { narrowed } = visit(parse, [])
    // The reader of a form also says how its fields are spelled.
    const copy: Parse = (value, parsing) => narrowed(value, parsing)
    return Object.assign(copy, schema, { narrowed: (by: Narrowing) => by.inside(narrowed) })
  })
  expectFields(mask, path, found, '. It cannot look inside a pipe, a record or a tuple.')
  return result
}

function narrowWire(whole: RouteWire, route: Route, masks: object): RouteWire {
  const prepared = whole.prepared as CallerRoute
  const responses = { ...prepared.responses }
  const masking = { withMask, anything: ((value: unknown) => value) as never }
  for (const [status, mask] of Object.entries(masks)) {
    const declared = responses[status]
    responses[status] = { ...declared, body: narrowBody(declared?.body, mask, `responses.${status}`, masking) }
  }
  const narrowed = { ...prepared, responses, asked: askedIn(responses) }
  return { ...whole, ...assemble(narrowed, narrowed), route }
}

/** It narrows the original once that has loaded, so only then does a mistake in a mask show. */
function narrowOnLoad(whole: RouteWire, route: Route, masks: object): RouteWire {
  const wire = { ...whole, route }
  wire.load = async () => {
    await whole.load?.()
    try {
      Object.assign(wire, whole.narrowed?.(masks), { route, load: undefined })
    } catch (mistake) {
      wire.writeRequest = () => Promise.reject(mistake)
    }
  }
  return wire
}

/* @__NO_SIDE_EFFECTS__ */
export function narrowCompiled(declared: Route, masks: object): Route {
  const whole = compiledWireOf(declared)
  if (!whole) throw new TypeError('This route is not compiled. Import narrow from @routelock/contracts.')
  const route = { ...declared, '~masks': masksOf(declared, masks), '~wire': () => wire }
  const wire: RouteWire = ('load' in whole ? narrowOnLoad : narrowWire)(whole, route, masks)
  return route
}
