import { packageBuild, withLicenceOf } from '../../tsup.base.ts'

export default packageBuild(['index', 'otel', 'progress', 'query', 'retry', 'internal'], withLicenceOf('@noble/hashes'))
