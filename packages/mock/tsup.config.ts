import { packageBuild } from '../../tsup.base.ts'

export default packageBuild(['index'], { noExternal: ['@routelock/openapi', '@routelock/sample'] })
