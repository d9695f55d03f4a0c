import { packageBuild, withLicenceOf } from '../../tsup.base.ts'

export default packageBuild(
  [
    'index',
    'compiled',
    'otel/otel',
    'progress/progress',
    'query/query',
    'retry/retry',
    'webhooks/webhooks',
    'internal',
  ],
  withLicenceOf('@noble/hashes'),
)
