// The small write as a production app has it: in a group, behind a token check, and inside a middleware that adds a header.
import { defineGroup } from '@routelock/contracts'
import { defineGuard, defineMiddleware, enforceSecurity, implement } from '@routelock/server-adapter'
import { toFastifyPlugin } from '@routelock/server-adapter/fastify'
import { serializerCompiler, validatorCompiler } from 'fastify-type-provider-zod'
import * as z from 'zod'
import { BASELINE, onFastify } from './contenders.ts'
import { create, Draft, type draft, Issue, Params } from './workload.ts'

declare module 'fastify' {
  interface FastifyRequest {
    user: string
    started: number
  }
}

export const TOKEN = 'Bearer a'

const Problem = z.object({ message: z.string() })
const SIGN_IN = { message: 'Sign in' }
const userOf = (token: string | undefined) => (token === TOKEN ? 'ann' : undefined)
const timing = (started: number) => `app;dur=${Date.now() - started}`

const write = defineGroup({
  params: Params,
  path: ({ project }) => `/projects/${project}`,
  security: [{ bearer: { type: 'http', scheme: 'bearer' } }],
  responses: { 401: Problem },
}).route({ method: 'POST', path: '/issues', body: Draft, responses: { 201: Issue } })

const bearer = defineGuard(({ header }) => {
  const user = userOf(header('authorization'))
  return user ? { context: { user } } : { status: 401, body: SIGN_IN }
})

const timed = defineMiddleware(async (_, next) => {
  const started = Date.now()
  const reply = await next()
  reply.headers['server-timing'] = timing(started)
  return reply
})

export const GUARDED = {
  'Routelock on Fastify': () => {
    const guards = [enforceSecurity({ bearer }), timed] as const
    const service = implement(
      { write },
      { write: async ({ body }) => ({ status: 201, body: create(body) }) },
      { guards },
    )
    return onFastify((app) => app.register(toFastifyPlugin(service)))
  },
  [BASELINE]: () =>
    onFastify((app) => {
      app.setValidatorCompiler(validatorCompiler).setSerializerCompiler(serializerCompiler)
      app.decorateRequest('user', '').decorateRequest('started', 0)
      app.addHook('onRequest', async (request, reply) => {
        const user = userOf(request.headers.authorization)
        if (!user) return reply.code(401).send(SIGN_IN)
        request.user = user
      })
      app.addHook('preValidation', async (request) => {
        request.started = Date.now()
      })
      app.addHook('onSend', async (request, reply) => void reply.header('server-timing', timing(request.started)))
      const schema = { params: Params, body: Draft, response: { 201: Issue, 401: Problem } }
      app.post('/projects/:project/issues', { schema }, async (request, reply) => {
        reply.code(201)
        return create(request.body as typeof draft)
      })
    }),
}
