import { packageBuild } from '../../tsup.base.ts'

export default packageBuild(['index', 'mcp'], { noExternal: ['@routelock/openapi'] })
