// Guards and hooks read a path param as text, and the handler gets its value. `1e1` is 10 to the handler, 1 to `parseInt`,
// and not `'10'` to a comparison. So a number, boolean or list has one spelling in a path: the one that a client writes.
import type { Schema } from '@routelock/contracts'
import { isSame, readAsSent, toWire } from '@routelock/contracts/internal'
import { andThen, type MaybePromise, validationError } from '@routelock/contracts/internal-http'

type Text = string | string[]
type Validate = (params: object) => MaybePromise<unknown>

const SCALARS = ['number', 'bigint', 'boolean']
const isScalar = (value: unknown) => SCALARS.includes(typeof value)
const isUsualNumber = (text: string) => `${Number(text)}` === text
const isOddNumber = (text: string) => !Number.isNaN(Number(text)) && !isUsualNumber(text)

/** A quick test that rules out nearly all params, so that they are validated only once. */
function mayBeOdd(text: Text, value: unknown): boolean {
  if (Array.isArray(text)) return text.some((segment, index) => mayBeOdd(segment, Object(value)[index]))
  if (typeof value === 'string' ? value === text : isScalar(value) && `${value}` === text) return false
  if (isUsualNumber(text)) return text === '0' || text === '1'
  return typeof value === 'boolean' || Array.isArray(value) || isOddNumber(text) || /^(true|false)$|,/i.test(text)
}

/** Whether some text is not the plain spelling of the value that it was read as. */
function isOdd(text: Text, value: unknown): boolean {
  if (Array.isArray(value)) {
    // A list in JSON means the same to all who parse it.
    if (typeof text === 'string' && /^\s*\[.*]\s*$/s.test(text)) return false
    const items = typeof text === 'string' ? text.split(',') : text
    const isPadded = (item: string, index: number) => item !== value[index] && item.trim() === value[index]
    return items.length !== value.length || items.some((item, at) => isPadded(item, at) || isOdd(item, value[at]))
  }
  if (typeof value === 'boolean') return `${value}` !== `${text}`
  return value !== text && !(isScalar(value) && `${value}` === `${text}`) && isOddNumber(`${text}`)
}

async function attempt(convert: () => unknown): Promise<Record<string, unknown>> {
  try {
    return Object(await convert())
  } catch {
    return {}
  }
}

/** The plain spelling of each number that the schema's own code has read from other text, as `.transform(Number)` does. */
function respelled(text: Text, value: unknown): Text {
  if (Array.isArray(text)) return text.map((segment, index) => respelled(segment, Object(value)[index]) as string)
  // Other text, such as the slug `7-my-post`, is no number to a guard either.
  if (value === text || typeof value === 'boolean' || !isOddNumber(text)) return text
  return `${typeof value === 'number' || typeof value === 'bigint' ? value : Number(text)}`
}

/** Wraps the validator of a route's params, so that it refuses a second spelling of a value. */
export function withOneSpelling(schema: Schema, validate: Validate): Validate {
  async function check(params: Record<string, Text>, received: Record<string, unknown>, names: string[]) {
    const sent = await attempt(() => readAsSent(schema, 'params', params, 'params'))
    for (const name of names) {
      const text = params[name] as Text
      let usual: unknown = text
      if (isOdd(text, sent[name])) {
        // A codec may have a spelling of its own, such as `2.00`.
        usual = (await attempt(() => toWire(schema, 'params', sent, 'params')))[name]
      } else if (isSame(sent[name], text)) {
        // `07` stays valid where `7` is not, or means something else.
        const plain = respelled(text, received[name])
        if (`${plain}` !== `${text}` && isSame(await attempt(() => validate({ ...params, [name]: plain })), received))
          usual = plain
      }
      if (`${usual}` !== `${text}`) {
        const advice = usual === undefined ? '' : `: write ${[usual].flat().join('/')}`
        throw validationError('params', 'invalid_value', `A value has only one spelling in a path${advice}`, [name])
      }
    }
    return received
  }

  return (given) =>
    andThen(validate(given), (validated) => {
      const [params, received] = [given as Record<string, Text>, validated as Record<string, unknown>]
      let names: string[] | undefined
      for (const name in params) if (mayBeOdd(params[name] as Text, received?.[name])) names = [...(names ?? []), name]
      return names ? check(params, received, names) : validated
    })
}
