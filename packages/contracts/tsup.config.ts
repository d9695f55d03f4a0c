import { packageBuild, withLicenceOf } from '../../tsup.base.ts'

export default packageBuild(['index', 'internal', 'internal-http'], withLicenceOf('eventsource-parser'))
