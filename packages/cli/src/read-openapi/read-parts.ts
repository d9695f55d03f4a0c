// The parameters, bodies and responses of an operation.
import { byStatus, essenceOf, matchesType } from '@routelock/contracts/internal-http'
import { InputError } from '../io/input-error.ts'
import { type Answer, type Fields, type Media, NO_FIELDS, type Parameter } from './api.ts'
import { type Cursor, isRecord } from './cursor.ts'
import type { Linker } from './link-schema.ts'
import { deref, type Linked } from './linked.ts'
import { asJsonText, usualContent } from './usual-content.ts'
import { usualParameter } from './usual-operation.ts'

const isObject = ({ type, file }: Linked) => !file && /^object(,null)?$/.test(`${type}`)

function examplesIn(media: Cursor): unknown[] {
  try {
    const named = isRecord(media.at('examples').value) ? media.at('examples').followedEntries() : []
    const examples = [media.at('example'), ...named.map(([, example]) => example.resolved().at('value'))]
    return examples.flatMap(({ exists, value }) => (exists ? [value] : []))
  } catch (error) {
    // Nothing depends on an example.
    if (error instanceof InputError) return []
    throw error
  }
}

export class PartReader {
  private readonly linker: Linker

  constructor(linker: Linker) {
    this.linker = linker
  }

  get isPermissive(): boolean {
    return this.linker.reading === 'permissive'
  }

  parameter(name: string, place: string, cursor: Cursor): Parameter {
    const [media] = this.content(cursor.at('content'))
    const isWholeQuery = place === 'querystring' && essenceOf(media?.type) === 'application/x-www-form-urlencoded'
    const usual = place === 'path' || place === 'header' ? 'simple' : 'form'
    const style =
      media && !isWholeQuery
        ? 'content'
        : (cursor.at('x-routelock').at('style').optionalText() ?? cursor.at('style').optionalText() ?? usual)
    // For other tools, an export calls a list of segments one string.
    const segments = cursor.at('x-routelock').at('schema')
    const schema = segments.exists ? segments : cursor.at('schema')
    const parameter = {
      name: place === 'header' ? name.toLowerCase() : name,
      schema: schema.exists ? this.linker.link(schema) : this.contentOf(media),
      ...(this.isPermissive && { examples: examplesIn(cursor) }),
      required: place === 'path' || (cursor.at('required').flag() ?? false),
      description: cursor.at('description').optionalText(),
      style,
      explode: cursor.at('explode').flag() ?? (style === 'form' || style === 'cookie'),
      rest: cursor.at('x-routelock').at('rest').value === true,
    }
    return this.isPermissive ? usualParameter(parameter) : parameter
  }

  /** Routelock's own documents mark a value that travels as JSON text already. */
  private contentOf(media: Media | undefined): Linked {
    const { type, schema = {} } = media ?? {}
    return this.linker.reading !== 'exact' && matchesType('application/json', type) ? asJsonText(schema) : schema
  }

  /** `extra` holds the rules that span several parameters, which OpenAPI has no place for. */
  fields(all: Parameter[], extra: Cursor): Fields {
    if (!all.length && !extra.exists) return NO_FIELDS
    const whole = extra.exists ? this.linker.link(extra) : undefined
    if (whole && extra.at('x-routelock').at('whole').exists) return { list: [], schema: whole }
    // An exploded object is no field of its own: its properties are the fields.
    const isSpread = ({ style, explode, schema }: Parameter) => style === 'form' && explode && isObject(deref(schema))
    const spread = all.filter(isSpread)
    const list = all.filter((parameter) => !isSpread(parameter))
    for (const parameter of spread) {
      const { properties = {}, required = [] } = deref(parameter.schema)
      for (const [name, schema] of Object.entries(properties))
        list.push({
          ...parameter,
          name,
          schema,
          description: schema.description,
          required: parameter.required && required.includes(name),
        })
    }
    const open = spread
      .map(({ schema }) => deref(schema))
      .map(({ properties, additionalProperties }) => additionalProperties ?? (properties ? undefined : {}))
      .find(Boolean)
    const schema: Linked = {
      ...(open && { additionalProperties: open }),
      ...whole,
      type: 'object',
      properties: Object.fromEntries(list.map(({ name, schema }) => [name, schema])),
      required: list
        .filter(({ required }) => required)
        .map(({ name }) => name)
        .sort(),
    }
    return { list, schema }
  }

  /** OpenAPI says that headers with these names are ignored, since the media types say the same. */
  ownHeaders(headers: Parameter[]): Parameter[] {
    return this.isPermissive ? headers.filter(({ name }) => name !== 'accept' && name !== 'content-type') : headers
  }

  body(content: Cursor): Media[] {
    return this.isPermissive ? usualContent(this.content(content)) : this.content(content)
  }

  private content(content: Cursor): Media[] {
    return content.entries().flatMap(([type, given]) => {
      const media = given.value === null ? given.at('absent') : given.resolved()
      const extra = media.at('x-routelock')
      if (extra.at('adapter').exists) return []
      const items = media.at('itemSchema').exists
        ? [['item', media.at('itemSchema')] as const]
        : extra.at('items').exists
          ? extra.at('items').entries()
          : undefined
      const styles = media
        .at('encoding')
        .entries()
        .flatMap(([name, encoding]) => {
          const style = encoding.at('style').optionalText() ?? (encoding.at('explode').exists ? 'form' : undefined)
          return style ? [[name, { style, explode: encoding.at('explode').flag() ?? style === 'form' }]] : []
        })
      // For other tools, an export repeats the items of a stream as its schema.
      const schema = media.at('schema').exists ? this.linker.link(media.at('schema')) : undefined
      return {
        type,
        schema: extra.at('items').exists ? { type: 'string' } : schema,
        items: items && Object.fromEntries(items.map(([name, schema]) => [name, this.linker.link(schema)])),
        framing: extra.at('framing').value as Media['framing'],
        kind: extra.at('kind').value,
        key: extra.at('key').optionalText(),
        examples: () => examplesIn(media),
        optional: extra.at('optional').value === true,
        styles: Object.fromEntries(styles),
      }
    })
  }

  responses(responses: Cursor): Record<string, Answer> {
    const answers = byStatus<Answer>()
    for (const [key, given] of responses.followedEntries()) {
      if (key.startsWith('x-')) continue
      if (!/^([1-5](\d\d|xx)|default)$/i.test(key))
        given.fail(`"${key}" is not a status, a range such as 4XX, or "default"`)
      const response = given.resolved()
      // The adapter's own 400 is the same in every version, and clients read it without a declaration.
      if (response.at('x-routelock').at('adapter').exists) continue
      const headers = response
        .at('headers')
        .followedEntries()
        .map(([name, header]) => this.parameter(name, 'header', header.resolved()))
      answers[key.toLowerCase()] = {
        name: given.at('$ref').optionalText()?.split('/').at(-1),
        headers: this.fields(this.ownHeaders(headers), response.at('x-routelock').at('headers')),
        content: this.body(response.at('content')),
      }
    }
    return answers
  }
}
