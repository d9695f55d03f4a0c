import { packageBuild } from '../../tsup.base.ts'

export default packageBuild(['index', 'docs/docs', 'internal', 'internal-json-schema'], { shims: true })
