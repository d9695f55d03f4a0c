import { Fingerprints } from './load-contracts/fingerprints.ts'
import { loadContracts } from './load-contracts/load-module.ts'
import type { Api } from './read-openapi/api.ts'
import { isFile, parseFile, readBytes } from './read-openapi/parse-file.ts'
import { readApi } from './read-openapi/read-api.ts'
import { type Document, toDocument } from './write-openapi/document.ts'

/** A snapshot has no title or version of its own, so that neither a release nor a move makes it stale. */
const SNAPSHOT_INFO = { title: 'API', version: 'snapshot' }

export async function loadModuleApi(
  specifier: string,
  info = SNAPSHOT_INFO,
): Promise<{ api: Api; document: Document }> {
  const fingerprints = new Fingerprints()
  const { document, routes } = toDocument(await loadContracts(specifier), fingerprints, info)
  return { document, api: { ...readApi(document, specifier), code: { routes, fingerprints } } }
}

export const loadDocumentApi = (file: string): Api => readApi(parseFile(readBytes(file), file), file)

/** A contracts module or an OpenAPI file, told apart by the name. */
export async function loadApi(specifier: string): Promise<Api> {
  const isDocument = /\.(json|ya?ml)$/i.test(specifier) || (isFile(specifier) && !/\.[cm]?[jt]sx?$/.test(specifier))
  return isDocument ? loadDocumentApi(specifier) : (await loadModuleApi(specifier)).api
}
