import type { Describe } from './describe-module.ts'
import type { Api } from './read-openapi/api.ts'
import { isFile, parseFile, readBytes } from './read-openapi/parse-file.ts'
import { readApi } from './read-openapi/read-api.ts'
import { asFormat1 } from './snapshot/downgrade.ts'

export const loadDocumentApi = (file: string, comparing = true): Api =>
  readApi(parseFile(readBytes(file), file), file, comparing)

const isDocument = (specifier: string) =>
  /\.(json|ya?ml)$/i.test(specifier) || (isFile(specifier) && !/\.[cm]?[jt]sx?$/.test(specifier))

/** Two versions, each a contracts module or an OpenAPI file. Both are read in the older of their formats. */
export async function loadVersions(specifiers: [string, string], locating: boolean): Promise<[Api, Api]> {
  const loaded: (Api | Describe)[] = []
  for (const specifier of specifiers) {
    if (isDocument(specifier)) loaded.push(loadDocumentApi(specifier))
    else loaded.push(await (await import('./describe-module.ts')).describeModule(specifier, locating))
  }
  const formats = loaded.flatMap((version) => (typeof version === 'object' ? (version.format ?? []) : []))
  const format = formats.length ? Math.min(...formats) : undefined
  const [before, after] = loaded.map((version, index) => {
    if (typeof version === 'function') return version(format).api
    const file = specifiers[index] as string
    return version.exact && version.format !== format
      ? readApi(asFormat1(parseFile(readBytes(file), file)), file)
      : version
  })
  return [before as Api, after as Api]
}
