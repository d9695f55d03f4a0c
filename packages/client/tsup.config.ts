import { packageBuild, withLicenceOf } from '../../tsup.base.ts'

export default packageBuild(['index', 'progress', 'query', 'retry', 'internal'], withLicenceOf('@noble/hashes'))
