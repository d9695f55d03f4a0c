import { buildingApart, packageBuild, withLicenceOf } from '../../tsup.base.ts'

/** What a page with compiled routes may import. */
const COMPILED = ['compiled', 'otel/otel', 'progress/progress', 'query/query', 'retry/retry']

export default packageBuild(['index', 'webhooks/webhooks', 'internal', ...COMPILED], {
  ...withLicenceOf('@noble/hashes'),
  esbuildPlugins: [buildingApart(COMPILED)],
})
