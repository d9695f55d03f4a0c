import { packageBuild } from '../../tsup.base.ts'

export default packageBuild(['main'], {
  format: 'esm',
  dts: false,
  noExternal: ['@routelock/sample', '@routelock/client'],
})
