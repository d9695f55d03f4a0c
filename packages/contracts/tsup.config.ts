import { packageBuild, withLicenceOf } from '../../tsup.base.ts'

export default packageBuild(
  ['index', 'internal', 'internal-http', 'internal-compile', 'runtime', 'runtime-original'],
  withLicenceOf('eventsource-parser'),
)
