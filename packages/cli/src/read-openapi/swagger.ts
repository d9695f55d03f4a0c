import { upgradeFromTwoToThree } from '@scalar/openapi-upgrader/2.0-to-3.0'
import { type InputError, messageOf } from '../io/input-error.ts'
import type { Cursor } from './cursor.ts'
import { joined, UNREADABLE } from './join-swagger.ts'
import { topOf } from './references.ts'

/** A Swagger 2 document as OpenAPI 3.0, and any other as it is. */
export function fromSwagger(root: Cursor): Cursor {
  const version = root.at('swagger')
  if (!version.exists) return root
  // YAML reads a bare 2.0 as a number.
  if (!/^2(\.0)?$/.test(version.text())) version.fail(`Swagger ${version.text()} is not supported. Swagger 2 is.`)
  if (!root.at('paths').exists) root.fail('this is Swagger 2, but it has no "paths"')
  const errors: InputError[] = []
  const whole = joined(root, errors)
  try {
    return topOf({ ...upgradeFromTwoToThree({ ...whole, swagger: '2.0' }), [UNREADABLE]: errors }, root.file)
  } catch (error) {
    root.fail(`this is Swagger 2, and it could not be converted: ${messageOf(error)}`)
  }
}
