import { InputError } from '../io/input-error.ts'
import { shellWord } from '../text/shell-word.ts'

export const SECRET_NAME: RegExp = /token|secret|password|api.?key|auth|cookie|session/i

export interface Sent {
  method: string
  url: URL
  headers: Record<string, string>
  body: Blob | undefined
}

const variableFor = (name: string) => name.toUpperCase().replace(/\W|^\d/g, '_')

/** The server under test, and the credentials for it, which must not reach the output. */
export class Target {
  readonly base: URL
  readonly headers: Record<string, string> = {}
  private readonly secrets = new Set<string>()

  constructor(url: string, headers: string[]) {
    if (!URL.canParse(url) || !/^https?:/i.test(url))
      throw new InputError('--url must be a whole http or https URL, such as http://localhost:3000/api')
    this.base = new URL(url)
    const { username, password, searchParams } = this.base
    if (username || password)
      this.addHeader(
        'authorization',
        `Basic ${Buffer.from(decodeURIComponent(`${username}:${password}`)).toString('base64')}`,
      )
    for (const secret of [password, ...searchParams.values()]) this.conceal(secret)
    Object.assign(this.base, { username: '', password: '', hash: '' })
    for (const header of headers) {
      const [, name, value] = /^([\w!#$%&'*+.^`|~-]+):[ \t]*([\t -~\x80-\xff]*?)\s*$/.exec(header) ?? []
      if (name === undefined || value === undefined) throw new InputError('--header takes "Name: value", on one line')
      this.addHeader(name.toLowerCase(), value)
    }
  }

  private addHeader(name: string, value: string): void {
    this.headers[name] = value
    for (const secret of [value, value.replace(/^\w+ /, '')]) this.conceal(secret)
  }

  /** Shorter text than this would match by chance, and garble the report. */
  conceal(secret: string): void {
    if (secret.length >= 6) this.secrets.add(secret).add(encodeURIComponent(secret))
  }

  /** A server may echo a credential, say as a key in its answer. */
  scrub(text: string): string {
    return [...this.secrets].reduce((scrubbed, secret) => scrubbed.replaceAll(secret, '…'), text)
  }

  urlFor(path: string, search: string): URL {
    const url = new URL(this.base)
    url.pathname = url.pathname.replace(/\/$/, '') + path
    url.search = [this.base.search.slice(1), search].filter(Boolean).join('&')
    return url
  }

  /** A command that repeats a request. Each credential is a shell variable, named after its header or query key. */
  async curl({ method, url, headers, body }: Sent): Promise<string> {
    const query = [...new Set(this.base.searchParams.keys())].map(
      (key) => `${shellWord(`${encodeURIComponent(key)}=`)}"$${variableFor(key)}"`,
    )
    const own = url.search.slice(this.base.search.length || 1).replace(/^&/, '')
    const address = [...query, ...(own ? [shellWord(own)] : [])].join("'&'")
    const words = ['curl', '-g', ...(method === 'GET' ? [] : [method === 'HEAD' ? '-I' : `-X ${method}`])]
    words.push(query.length ? `${shellWord(`${url.origin}${url.pathname}?`)}${address}` : shellWord(url.href))
    for (const [name, value] of Object.entries(headers))
      words.push(
        '-H',
        Object.hasOwn(this.headers, name)
          ? `${shellWord(`${name}: `)}"$${variableFor(name)}"`
          : shellWord(`${name}: ${value}`),
      )
    if (!body) return words.join(' ')
    const text = await body.text()
    if (!/[\p{Cc}\ufffd]/u.test(text)) return `${words.join(' ')} --data-raw ${shellWord(text)}`
    return `echo ${Buffer.from(await body.arrayBuffer()).toString('base64')} | base64 -d | ${words.join(' ')} --data-binary @-`
  }
}
