import { form, multipart, response } from '@routelock/contracts'
import * as fc from 'fast-check'
import { post } from '../routes.ts'
import { anySpec, build, fieldsSpec, fileSpec, flatSpec, objectSpec } from './index.ts'

export const holding = (a) => ({ kind: 'object', form: 'object', fields: { a } })
const headerSpec = objectSpec(flatSpec).filter(({ form }) => !/loose|catchall/.test(form))
const listSpec = anySpec.map((item) => ({ kind: 'array', item }))

/** The schemas that may stand in each place. */
export const SPECS = {
  params: flatSpec.map(holding),
  query: fieldsSpec,
  headers: headerSpec,
  json: anySpec,
  form: fieldsSpec,
  multipart: fc.oneof(
    fieldsSpec,
    objectSpec(
      fc.oneof(
        anySpec,
        fileSpec,
        fileSpec.map((item) => ({ kind: 'array', item })),
      ),
    ),
  ),
  'a JSON reply': fc.oneof(anySpec, listSpec),
  'a form reply': fieldsSpec,
  'reply headers': headerSpec,
}

const request = (part, kind = (schema) => schema) => ({ part, route: (schema) => ({ [part]: kind(schema) }) })
const reply = (part, declare) => ({ part, isReply: true, route: (schema) => ({ responses: { 200: declare(schema) } }) })

export const PLACES = {
  params: { part: 'params', route: (params) => ({ params, path: ({ a }) => `/x/${a}` }) },
  query: request('query'),
  headers: request('headers'),
  json: request('body'),
  form: request('body', form),
  multipart: request('body', multipart),
  'a JSON reply': reply('body', (body) => body),
  'a form reply': reply('body', form),
  'reply headers': reply('headers', (headers) => response({ headers })),
}

export function routeFor({ place, spec, useMini, extensible }, prefix = '') {
  const { path, ...parts } = PLACES[place].route(build(spec, { useMini }))
  return post({ ...parts, extensible, path: path ? (params) => prefix + path(params) : prefix || '/' })
}
