type Streamed = AsyncIterable<unknown> | Blob

/** A result as plain data. A failure with no declared status has that of its response, if any, as `httpStatus`. */
export type PlainResult<Result> = Result extends { status: infer Status }
  ? {
      [Key in keyof Result as Extract<Key, 'ok' | 'status' | 'body' | 'headers' | 'issues'>]: Result[Key]
    } & (Status extends string ? { httpStatus?: number } : unknown)
  : never

type StreamsIn<Result> = Result extends { body: infer Body }
  ? 0 extends 1 & Body
    ? never
    : Extract<NonNullable<Body extends { type: string; data: infer Data } ? Body | Data : Body>, Streamed>
  : never

export type WithoutStreams<Result> = [StreamsIn<Result>] extends [never]
  ? unknown
  : { 'A stream or a download cannot be plain data': never }

const FIELDS = new Set(['ok', 'status', 'body', 'headers', 'issues'])

const isStreamed = (body: unknown) => Symbol.asyncIterator in Object(body) || body instanceof Blob

/**
 * A result with no `Response`, `Error` or `cause`, which a server action can return or a server component pass on.
 * @example return toPlain(await api.renameIssue(input))
 */
export function toPlain<Result extends { ok: boolean; status: number | string }>(
  result: Result & NoInfer<WithoutStreams<Result>>,
): PlainResult<Result> {
  const { status, body, response } = result as { status: unknown; body?: { data?: unknown }; response?: Response }
  if (isStreamed(body) || isStreamed(body?.data)) throw new TypeError('A stream or a download cannot be plain data')
  const fields = Object.entries(result).filter(([key]) => FIELDS.has(key))
  if (typeof status === 'string' && response) fields.push(['httpStatus', response.status as never])
  // The fields are those that the type picks.
  return Object.fromEntries(fields) as never
}
