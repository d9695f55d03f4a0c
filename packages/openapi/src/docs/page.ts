// The reference page. Of the user's text, only the title is in its source.
import { createHash } from 'node:crypto'

/**
 * It finds its files from its own address, since a service does not know where it is mounted. Swagger UI would read
 * descriptions as Markdown with HTML, and ask a public validator about the document.
 */
const SCRIPT = `
const base = location.origin + location.pathname.replace(/\\/*$/, '/')
const add = (tag, fields) => document.head.append(Object.assign(document.createElement(tag), fields))
const plainText = ({ React }) => ({
  components: {
    Markdown: ({ source }) => React.createElement('div', { className: 'renderedMarkdown plain' }, source),
  },
})
const start = () =>
  SwaggerUIBundle({
    url: base + 'openapi.json',
    dom_id: '#reference',
    deepLinking: true,
    validatorUrl: null,
    oauth2RedirectUrl: base + 'oauth2-redirect.html',
    plugins: [plainText],
  })
add('link', { rel: 'stylesheet', href: base + 'swagger-ui.css' })
add('script', { src: base + 'swagger-ui-bundle.js', onload: start })
`

const escapeHtml = (text: string) => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`)

export const pageFor = (title: string): string => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
<link rel="icon" href="data:,">
<style>body { margin: 0 } .plain { white-space: pre-wrap; margin: 0.5em 0 }</style>
<div id="reference"></div>
<script>${SCRIPT}</script>
</html>
`

const CALLED_BY_A_READER = new Set(['tokenUrl', 'refreshUrl', 'openIdConnectUrl'])

/** The servers of a document at any level, and those that give out tokens. */
function addressesIn(document: object): unknown[] {
  const addresses: unknown[] = []
  JSON.stringify(document, (key, value) => {
    if (key === 'servers' && Array.isArray(value)) addresses.push(...value.map((server) => server?.url))
    if (CALLED_BY_A_READER.has(key)) addresses.push(value)
    return value
  })
  return addresses
}

/** A reader fills in a server's variables, so a host that has one may be any. */
function sourcesFor(address: unknown): string[] {
  const [, scheme = '', host] = /^([^/]*:)?\/\/(?:[^/?#]*@)?([^/?#]+)/.exec(`${address}`) ?? []
  if (`${scheme}${host}`.includes('{')) return ['http:', 'https:']
  const isPlain = host && /^(https?:)?$/i.test(scheme) && /^[\w.:[\]-]+$/.test(host)
  return isPlain ? [scheme ? `${scheme}//${host}` : host] : []
}

/** Lets the page load its own files, and send a reader's requests to the API. */
export function policyFor(document: object): string {
  const sources = new Set(["'self'", ...addressesIn(document).flatMap(sourcesFor)])
  return [
    "default-src 'none'",
    `script-src 'self' 'sha256-${createHash('sha256').update(SCRIPT).digest('base64')}'`,
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    `connect-src ${[...sources].join(' ')}`,
    "base-uri 'none'",
  ].join('; ')
}
