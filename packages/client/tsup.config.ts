import { packageBuild } from '../../tsup.base.ts'

export default packageBuild(['index', 'progress', 'query', 'retry', 'internal'])
