// The signature `v1` of Standard Webhooks: HMAC-SHA256 of the id, the timestamp and the body, joined with dots.

/** One secret, or several while they are rotated. Each is base64 of 24 to 64 bytes, with or without `whsec_`. */
export type WebhookSecret = string | readonly string[]

const BASE64 = /^([A-Za-z\d+/]{4})*([A-Za-z\d+/]{2}(==)?|[A-Za-z\d+/]{3}=?)?$/

/** It throws on a wrong secret, and does not quote it. */
export function keysOf(secret: WebhookSecret): Uint8Array[] {
  const keys = [secret].flat().map((text: unknown) => {
    const encoded = typeof text === 'string' ? text.replace(/^whsec_/, '') : ''
    return Uint8Array.from(BASE64.test(encoded) ? atob(encoded) : '', (byte) => byte.charCodeAt(0))
  })
  if (keys.length && keys.every(({ length }) => length >= 24 && length <= 64)) return keys
  throw new TypeError('secret must be base64 of 24 to 64 bytes, with or without "whsec_", or a list of such secrets')
}

/** One signature for each key, as the header spells it. */
export function signaturesOf(keys: Uint8Array[], id: string, timestamp: string, body: Uint8Array): Promise<string[]> {
  const head = new TextEncoder().encode(`${id}.${timestamp}.`)
  const content = new Uint8Array(head.length + body.length)
  content.set(head)
  content.set(body, head.length)
  return Promise.all(
    keys.map(async (bytes) => {
      const key = await crypto.subtle.importKey(
        'raw',
        bytes as BufferSource,
        { name: 'HMAC', hash: 'SHA-256' },
        false,
        ['sign'],
      )
      const signature = new Uint8Array(await crypto.subtle.sign('HMAC', key, content))
      return `v1,${btoa(String.fromCharCode(...signature))}`
    }),
  )
}

/** Takes as long wherever the two differ. Web Crypto's `verify` would hash the whole body again for each one in the header. */
export function isSameSignature(expected: string, given: string): boolean {
  let difference = expected.length ^ given.length
  for (let index = 0; index < expected.length; index++)
    difference |= expected.charCodeAt(index) ^ given.charCodeAt(index)
  return difference === 0
}
