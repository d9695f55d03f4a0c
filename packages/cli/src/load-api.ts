import type { Describe } from './describe-module.ts'
import type { Api } from './read-openapi/api.ts'
import { isFile, parseFile, readBytes } from './read-openapi/parse-file.ts'
import { readApi } from './read-openapi/read-api.ts'

export const loadDocumentApi = (file: string, comparing = true): Api =>
  readApi(parseFile(readBytes(file), file), file, comparing)

const isDocument = (specifier: string) =>
  /\.(json|ya?ml)$/i.test(specifier) || (isFile(specifier) && !/\.[cm]?[jt]sx?$/.test(specifier))

/** Two versions, each a contracts module or an OpenAPI file. A module is described in the format of a file beside it. */
export async function loadVersions(specifiers: [string, string], locating: boolean): Promise<[Api, Api]> {
  const loaded: (Api | Describe)[] = []
  for (const specifier of specifiers) {
    if (isDocument(specifier)) loaded.push(loadDocumentApi(specifier))
    else loaded.push(await (await import('./describe-module.ts')).describeModule(specifier, locating))
  }
  const format = loaded.find((version) => typeof version === 'object')?.format
  const [before, after] = loaded.map((version) => (typeof version === 'object' ? version : version(format).api))
  return [before as Api, after as Api]
}
