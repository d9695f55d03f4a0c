import { buildingApart, packageBuild, withLicenceOf } from '../../tsup.base.ts'

const COMPILED = ['runtime', 'internal-runtime']

export default packageBuild(
  ['index', 'internal', 'internal-http', 'internal-compile', 'runtime-original', ...COMPILED],
  {
    ...withLicenceOf('eventsource-parser'),
    esbuildPlugins: [buildingApart(COMPILED)],
  },
)
