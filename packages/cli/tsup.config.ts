import type { Plugin } from 'esbuild'
import { packageBuild, withLicenceOf } from '../../tsup.base.ts'

/** Importing one of these makes Node load all of its lazy parts, and requiring it does not. */
const requiringBuiltIns: Plugin = {
  name: 'requiring-built-ins',
  setup(bundler) {
    bundler.onResolve({ filter: /^node:(buffer|crypto|fs|url|util)$/ }, ({ path }) => ({ path, namespace: 'required' }))
    bundler.onLoad({ filter: /./, namespace: 'required' }, async ({ path }) => {
      const names = Object.keys(await import(path)).filter((name) => /^[a-z]\w+$/.test(name) && name !== 'default')
      const exports = names.map((name) => `export const ${name} = /* @__PURE__ */ take('${name}')`)
      const start = `const take = (name) => process.getBuiltinModule('${path}')[name]`
      return { contents: [start, ...exports].join('\n') }
    })
  },
}

export default packageBuild(['main'], {
  ...withLicenceOf('@scalar/openapi-upgrader'),
  format: 'esm',
  dts: false,
  treeshake: false,
  noExternal: ['@routelock/openapi', '@routelock/sample', '@routelock/client'],
  esbuildPlugins: [requiringBuiltIns],
})
