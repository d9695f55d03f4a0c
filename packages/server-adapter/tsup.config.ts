import { packageBuild } from '../../tsup.base.ts'

export default packageBuild(['index', 'fetch', 'node', 'fastify', 'express', 'hono', 'internal'])
