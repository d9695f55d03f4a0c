import { packageBuild, withLicenceOf } from '../../tsup.base.ts'

export default packageBuild(['index', 'internal'], withLicenceOf('eventsource-parser'))
