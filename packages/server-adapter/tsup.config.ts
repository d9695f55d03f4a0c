import { packageBuild, withLicenceOf } from '../../tsup.base.ts'

const adapters = ['fetch', 'node', 'fastify', 'express', 'hono'].map((name) => `adapters/${name}`)

export default packageBuild(['index', 'internal', 'otel', 'adapters/nest/nest', ...adapters], withLicenceOf('cookie'))
