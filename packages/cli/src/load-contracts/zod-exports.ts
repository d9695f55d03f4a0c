// zod's own functions are known by name. Their code differs between its versions and builds, and says no more.
import { createRequire } from 'node:module'
import { memberOf } from './members.ts'

const require = createRequire(import.meta.url)

export const isZod = (namespace: object): boolean => 'ZodType' in namespace || 'ZodMiniType' in namespace

let names: Map<unknown, string> | undefined

/** Both flavours, each as CommonJS and as a module. */
function loadNames(): Map<unknown, string> {
  const files = ['zod', 'zod/mini'].map((name) => require.resolve(name))
  const modules = files.flatMap((file) => [file, file.replace(/\.cjs$/, '.js')]).map((file) => require(file))
  const entriesOf = (module: object) =>
    Object.keys(module).map((key): [unknown, string] => [memberOf(module, key).value, key])
  return new Map(modules.flatMap(entriesOf).reverse())
}

/** The name under which zod exports a value, as `import { email } from 'zod'` gives it. */
export function nameInZod(value: unknown): string | undefined {
  const mayBeOwn =
    typeof value === 'function'
      ? /Zod|core\.|util\./.test(Function.prototype.toString.call(value))
      : 'datetime' in Object(value) || 'number' in Object(value)
  if (!mayBeOwn) return
  names ??= loadNames()
  return names.get(value)
}
