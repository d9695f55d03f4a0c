// Generators leave a router's own spelling of a param in a path, where OpenAPI has `{id}`.

/** `:id`, `:id?` and `:id(\d+)`; `<id>` and `<int:id>`; `*rest`; `{id?}`, `{*rest}`, `{+rest}`, `{id:\d{2}}` and `{name=jobs/*}`. */
const SPELLINGS =
  /\{[*+]{0,2}([^{}:=?*]+)(?:[?*]|[:=](?:[^{}]|\{[^{}]*\})*)?\}|(?<=[/.-]):(\w+)(?:\([^/]*\))?(?:\?(?=\/|$))?|<(?:\w+:)?(\w+)>|(?<=\/)\*(\w+)/g

/** The path with each of its `declared` params in braces. If `guesses`, a segment such as `:id` is a param even if undeclared. */
export function withBraces(path: string, declared: ReadonlyMap<string, unknown>, guesses: boolean): string {
  return path.replace(SPELLINGS, (whole: string, ...rest: unknown[]) => {
    const name = rest.slice(0, 4).find(Boolean) as string
    const start = rest[4] as number
    if (declared.has(whole.slice(1, -1)) && whole.startsWith('{')) return whole
    const isSegment =
      /^(:[a-z_]|<)/i.test(whole) && path[start - 1] === '/' && /^\/?$/.test(path[start + whole.length] ?? '')
    const isListed = path.includes(`{${name}}`)
    return !isListed && (declared.has(name) || (guesses && isSegment)) ? `{${name}}` : whole
  })
}
