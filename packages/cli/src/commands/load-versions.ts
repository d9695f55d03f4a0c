import { InputError } from '../io/input-error.ts'
import type { Api } from '../read-openapi/api.ts'
import { withOverlays } from '../read-openapi/overlay.ts'
import { isFile, parseFile, readBytes } from '../read-openapi/parse-file.ts'
import { isOwnDocument, readApi } from '../read-openapi/read-api.ts'
import { asFormat1 } from '../snapshot/downgrade.ts'
import { withFormerNames } from '../snapshot/former-names.ts'

export const isDocument = (specifier: string) =>
  /\.(json|ya?ml)$/i.test(specifier) || (isFile(specifier) && !/\.[cm]?[jt]sx?$/.test(specifier))

export const NO_DOCUMENT = '--overlay corrects an OpenAPI file, and none was named'

/** Two versions, each a contracts module or an OpenAPI file. Routelock's own are read in the older of their formats. */
export async function loadVersions(
  specifiers: [string, string],
  locating: boolean,
  overlays?: string[],
): Promise<[Api, Api]> {
  const documents = specifiers.map((file) =>
    isDocument(file) ? { file, parsed: parseFile(readBytes(file), file) } : undefined,
  )
  const corrected = documents.flatMap((document) => document ?? [])
  if (overlays && !corrected.length) throw new InputError(NO_DOCUMENT)
  for (const [index, parsed] of withOverlays(
    corrected.map((document) => document.parsed),
    overlays,
  ).entries())
    Object.assign(corrected[index] as object, { parsed })
  const reading = documents.every((document) => document && !isOwnDocument(document.parsed)) ? 'strict' : 'permissive'
  const read = documents.map((document) => document && readApi(document.parsed, document.file, reading))
  const formats = read.flatMap((api) => api?.format ?? [])
  const format = formats.length ? Math.min(...formats) : undefined

  const apis: Api[] = []
  for (const [index, specifier] of specifiers.entries()) {
    const api = read[index]
    if (!api)
      apis.push(
        (await (await import('../load-contracts/describe-module.ts')).describeModule(specifier, locating))(format).api,
      )
    else if (!api.format || api.format === format || Number(format) > 2) apis.push(api)
    else {
      const renamed = withFormerNames(documents[index]?.parsed)
      apis.push(readApi(format === 1 ? asFormat1(renamed) : renamed, specifier))
    }
  }
  return apis as [Api, Api]
}
