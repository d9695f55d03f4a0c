// The parameters, bodies and responses of an operation.
import { byStatus, essenceOf, matchesType } from '@routelock/contracts/internal-http'
import { InputError } from '../io/input-error.ts'
import { ANY_JSON, type Answer, type Fields, type Media, NO_FIELDS, type Parameter } from './api.ts'
import { type Cursor, ifReadable, isRecord } from './cursor.ts'
import { FIELDS } from './ignored.ts'
import { type Linker, unreadable } from './link-schema.ts'
import { declarationsOf, deref, isAnything, isList, keywordsOf, type Linked, reachedFrom } from './linked.ts'
import { parametersOf } from './media-parameters.ts'
import { flattened } from './merge.ts'
import { lastNameIn } from './named-schemas.ts'
import { asJsonText, isNested, usualContent } from './usual-content.ts'
import { type NoteError, usualParameter } from './usual-operation.ts'
import { usualStream } from './usual-streams.ts'
import { asWritten, looksLikeSchema, withWrittenValues } from './written-schema.ts'

/** The object that a schema describes, with all that it extends. */
function objectIn(schema: Linked): Linked | undefined {
  const whole = flattened(schema) ?? deref(schema)
  const { type = whole.properties && 'object', file } = whole
  return !file && /^object(,null)?$/.test(`${type}`) ? whole : undefined
}

function examplesIn(media: Cursor): unknown[] {
  const dataOf = (example: Cursor) => example.at(example.at('dataValue').exists ? 'dataValue' : 'value')
  const read = () => {
    const named = isRecord(media.at('examples').value) ? media.at('examples').followedEntries() : []
    const examples = [media.at('example'), ...named.map(([, example]) => dataOf(example.resolved()))]
    return examples.flatMap((example) => (example.exists ? [asWritten(example, [media.at('schema')])] : []))
  }
  return ifReadable(read) ?? []
}

/** The name of a parameter that is the whole query string, since its own is not sent. */
export const WHOLE_QUERY = '(query string)'

const FORM = 'application/x-www-form-urlencoded'

/** Whether a field of a form is written as this media type even without an `encoding`. A file has its own. */
function isUsualType(type: string, field: Linked): boolean {
  const isFile = [...reachedFrom([field])].some(({ file, contentMediaType }) => file || contentMediaType)
  return isFile || isAnything(deref(field)) || matchesType(isNested(field) ? 'application/json' : 'text/plain', type)
}

const unknownContent = (why: string): Media[] => [{ ...ANY_JSON, schema: { documentErrors: [unreadable(why)] } }]

function toleranceIn(given: Cursor): Pick<Media, 'tolerance' | 'isAnyType'> | undefined {
  if (!given.exists) return
  const omit = given
    .at('omit')
    .items()
    .map((key) => key.text())
  return { tolerance: { omit }, ...(given.at('anyType').flag() && { isAnyType: true }) }
}

export class PartReader {
  private readonly linker: Linker

  constructor(linker: Linker) {
    this.linker = linker
  }

  get isPermissive(): boolean {
    return this.linker.reading === 'permissive'
  }

  parameter(name: string, place: string, cursor: Cursor, isSent = true): Parameter {
    const [media] = this.content(cursor.at('content'))
    const isWholeQuery = place === 'querystring' && essenceOf(media?.type) === FORM
    const usual = place === 'path' || place === 'header' ? 'simple' : 'form'
    const style =
      media && !isWholeQuery
        ? 'content'
        : (cursor.at('x-routelock').at('style').optionalText() ?? cursor.at('style').optionalText() ?? usual)
    // For other tools, an export calls a list of segments one string.
    const segments = cursor.at('x-routelock').at('schema')
    const schema = segments.exists ? segments : this.schemaOf(cursor)
    if (cursor.at('allowReserved').value === true) this.linker.ignored.note('"allowReserved" is not read', cursor)
    const parameter = {
      name: place === 'header' ? name.toLowerCase() : place === 'querystring' ? WHOLE_QUERY : name,
      schema: schema.exists ? this.linker.link(schema) : this.contentOf(media),
      ...(this.isPermissive && { examples: examplesIn(cursor) }),
      required: place === 'path' || (cursor.at('required').flag() ?? false),
      description: cursor.at('description').optionalText(),
      style,
      explode: cursor.at('explode').flag() ?? (style === 'form' || style === 'cookie'),
      rest: cursor.at('x-routelock').at('rest').value === true,
      ...(isWholeQuery && media && { styles: media.styles }),
    }
    return this.isPermissive ? usualParameter(parameter, place, isSent) : parameter
  }

  /** Some documents keep to Swagger 2, in which a parameter is its own schema. */
  private schemaOf(parameter: Cursor): Cursor {
    if (parameter.at('schema').exists || !looksLikeSchema(parameter)) {
      this.linker.ignored.checkFields('a parameter', parameter)
      return parameter.at('schema')
    }
    return parameter.with(
      Object.fromEntries(
        Object.entries(withWrittenValues(parameter)).filter(([key]) => !FIELDS['a parameter'].has(key)),
      ),
    )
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
    const isSpread = ({ style, explode, schema }: Parameter) => style === 'form' && explode && objectIn(schema)
    const spread = all.filter(isSpread)
    const list = all.filter((parameter) => !isSpread(parameter))
    for (const { styles, ...parameter } of spread) {
      const { properties = {}, required = [] } = objectIn(parameter.schema) as Linked
      for (const [name, schema] of Object.entries(properties)) {
        const own = styles && Object.hasOwn(styles, name) ? styles[name] : undefined
        // As in a form, an object that has no style is written as JSON.
        const isJson = styles && !own && isNested(schema)
        list.push({
          ...parameter,
          ...own,
          ...(isJson && { style: 'content' }),
          name,
          schema: isJson ? asJsonText(schema) : schema,
          description: schema.description,
          required: parameter.required && required.includes(name),
        })
      }
    }
    const open = spread
      .map(({ schema }) => objectIn(schema) as Linked)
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

  /** The content of a request body or a response. One that is a schema, or has one as in Swagger 2, is JSON. */
  body(holder: Cursor, kind: 'a request body' | 'a response'): Media[] {
    const isMedia = !holder.at('content').exists && (holder.at('schema').exists || looksLikeSchema(holder))
    if (!isMedia) this.linker.ignored.checkFields(kind, holder)
    const content = isMedia ? this.media('application/json', holder) : this.content(holder.at('content'))
    if (!this.isPermissive) return content
    for (const media of content) {
      const rivals = content.filter(({ type }) => essenceOf(type) === essenceOf(media.type))
      const isSent = kind === 'a request body' && matchesType('application/json', media.type) && rivals[0] === media
      if (parametersOf(media.type).size && !isSent)
        this.linker.ignored.note(`the parameters of ${media.type} are neither sent nor asked for`, holder)
    }
    const description = `${holder.at('description').value}`
    return usualContent(kind === 'a response' ? content.map((media) => usualStream(media, description)) : content)
  }

  private content(content: Cursor): Media[] {
    return content.followedEntries().flatMap(([type, given]) => {
      const media = given.value === null ? given.at('absent') : given.resolved()
      if (!looksLikeSchema(media)) this.linker.ignored.checkFields('a media type', media)
      return this.media(type, media)
    })
  }

  private media(type: string, media: Cursor): Media[] {
    const extra = media.at('x-routelock')
    if (extra.at('adapter').exists) return []
    const items = extra.at('items').exists ? extra.at('items').entries() : undefined
    const written = !media.at('schema').exists && looksLikeSchema(media) ? media : media.at('schema')
    const end = media.at('x-speakeasy-sse-sentinel').value
    // For other tools, an export repeats the items of a stream as its schema.
    const schema = written.exists ? this.linker.link(written) : undefined
    return [
      {
        type,
        schema: extra.at('items').exists ? { type: 'string' } : schema,
        items: items && Object.fromEntries(items.map(([name, schema]) => [name, this.linker.link(schema)])),
        framing: (extra.at('framing').value as Media['framing']) ?? (typeof end === 'string' ? { end } : undefined),
        ...toleranceIn(extra.at('tolerance')),
        kind: extra.at('kind').value,
        key: extra.at('key').optionalText(),
        examples: () => examplesIn(media),
        optional: extra.at('optional').value === true,
        styles: this.styles(media.at('encoding'), schema),
        ...(media.at('itemSchema').exists && this.stream(media, schema)),
      },
    ]
  }

  /** A `schema` beside an `itemSchema` holds for the whole stream, as a list. */
  private stream(media: Cursor, schema: Linked | undefined): Pick<Media, 'items' | 'whole'> {
    const item = this.linker.link(media.at('itemSchema'))
    if (!this.isPermissive) {
      const list = { type: 'array', items: item }
      const whole = schema && isList(schema) ? { allOf: [schema, list] } : list
      return { items: { item }, ...(this.linker.reading === 'strict' && { whole }) }
    }
    const { items, ...list } = (schema && isList(schema) && flattened(schema)) || {}
    for (const keyword of keywordsOf(list))
      if (keyword !== 'type') this.linker.ignored.note(`"${keyword}" of a whole stream is not read`, media.at('schema'))
    return { items: { item: items && deref(items) !== deref(item) ? { allOf: [item, items] } : item } }
  }

  private styles(encodings: Cursor, form: Linked = {}): Media['styles'] {
    const { ignored, reading } = this.linker
    const styles = encodings.entries().flatMap(([name, encoding]) => {
      const isStyled = encoding.at('explode').exists || encoding.at('allowReserved').exists
      const style = encoding.at('style').optionalText() ?? (isStyled ? 'form' : undefined)
      const type = encoding.at('contentType').optionalText()
      ignored.checkFields('an encoding', encoding)
      if (encoding.at('allowReserved').value === true) ignored.note('"allowReserved" is not read', encoding)
      if (
        type &&
        !style &&
        reading !== 'exact' &&
        !declarationsOf(form, name).every((field) => isUsualType(type, field))
      )
        ignored.note(`"contentType: ${type}" in an encoding is not read`, encoding)
      return style ? [[name, { style, explode: encoding.at('explode').flag() ?? style === 'form' }]] : []
    })
    return Object.fromEntries(styles)
  }

  /** In a tolerant reading, a part that cannot be read is left out, and its operation stays. */
  sparing<T>(part: string, noteError: NoteError, read: () => T): T | undefined {
    return this.orElse(read, (why) => void noteError(`${part} is left out: ${why}`))
  }

  private orElse<T>(read: () => T, otherwise: (why: string) => T): T {
    try {
      return read()
    } catch (error) {
      if (!this.linker.isTolerant || !(error instanceof InputError)) throw error
      return otherwise(error.message)
    }
  }

  requestBody(given: Cursor): { content: Media[]; isRequired: boolean } {
    const read = (body: Cursor) => ({
      content: this.body(body, 'a request body'),
      isRequired: body.at('required').flag() ?? false,
    })
    return this.orElse(
      () => read(given.resolved()),
      (why) => ({ content: unknownContent(why), isRequired: false }),
    )
  }

  responses(responses: Cursor, noteError: NoteError): Record<string, Answer> {
    const answers = byStatus<Answer>()
    for (const [key, given] of responses.followedEntries()) {
      if (key.startsWith('x-')) continue
      this.sparing('a response', noteError, () => {
        if (!/^([1-5](\d\d|xx)|default)$/i.test(key))
          given.fail(`"${key}" is not a status, a range such as 4XX, or "default"`)
        const answer = this.orElse(
          () => this.answer(given, noteError),
          (why) => ({ name: undefined, headers: NO_FIELDS, content: unknownContent(why) }),
        )
        if (answer) answers[key.toLowerCase()] = answer
      })
    }
    return answers
  }

  private answer(given: Cursor, noteError: NoteError): Answer | undefined {
    const response = given.resolved()
    // The adapter's own 400 is the same in every version, and clients read it without a declaration.
    if (response.at('x-routelock').at('adapter').exists) return
    const headers = response
      .at('headers')
      .followedEntries()
      .flatMap(
        ([name, header]) =>
          this.sparing('a header', noteError, () => this.parameter(name, 'header', header.resolved(), false)) ?? [],
      )
    return {
      name: given.at('$ref').exists && !looksLikeSchema(response) ? lastNameIn(given.at('$ref').text()) : undefined,
      headers: this.fields(this.ownHeaders(headers), response.at('x-routelock').at('headers')),
      content: this.body(response, 'a response'),
    }
  }
}
