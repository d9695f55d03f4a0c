import { type Document, toDocument } from './export/document.ts'
import { Fingerprints } from './module/fingerprints.ts'
import { loadContracts } from './module/load-module.ts'
import type { Api } from './read/api.ts'
import { isFile, parseFile, readBytes } from './read/parse-file.ts'
import { readApi } from './read/read-api.ts'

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
