// What a route's declarations of bodies and responses say, before they are checked.
import { isSchema, nodeOf, typeOf } from '../zod/node.ts'
import type { Schema } from '../zod/schema.ts'
import { coreOf } from '../zod/structure.ts'
import type { ResponseWithHeaders } from './response.ts'
import type { Route } from './route.ts'

export const STATUS_KEY: RegExp = /^([2-5]\d\d|[245]xx|default)$/

type Parts = Partial<ResponseWithHeaders<Route['body'], Schema | undefined>>

export const partsOfResponse = (declared: Route['responses'][number] | undefined): Parts =>
  (declared as Parts | null)?.['~response'] ? (declared as Parts) : { body: declared as Route['body'] }

/** Whether HTTP allows a body in the response of a status, or without one, in the request. */
export const allowsBody = ({ method }: Route, status?: string): boolean =>
  method !== 'HEAD' && (status ? status !== '204' && status !== '205' && status !== '304' : method !== 'GET')

export const coreTypeOf = (declared: unknown): string => (isSchema(declared) ? typeOf(coreOf(nodeOf(declared))) : '')
