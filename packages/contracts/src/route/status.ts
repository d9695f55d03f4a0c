type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9
type AsNumber<Text> = Text extends `${infer Value extends number}` ? Value : never

export type SuccessStatus = AsNumber<`${2 | 3}${Digit}${Digit}`>
export type ClientErrorStatus = AsNumber<`4${Digit}${Digit}`>
export type ServerErrorStatus = AsNumber<`5${Digit}${Digit}`>

/** The statuses that one response key stands for, given all the keys of its route. */
export type StatusesOf<Key, Keys> = Key extends number
  ? Key
  : Key extends '4xx'
    ? Exclude<ClientErrorStatus, Keys>
    : Key extends '5xx'
      ? Exclude<ServerErrorStatus, Keys>
      : Key extends 'default'
        ? Exclude<
            ('4xx' extends Keys ? never : ClientErrorStatus) | ('5xx' extends Keys ? never : ServerErrorStatus),
            Keys
          >
        : Key extends '2xx'
          ? Exclude<AsNumber<`2${Digit}${Digit}`>, Keys>
          : AsNumber<Key>

/** The entry that answers for a status: its own, then its range's, then `default`. */
export function forStatus<T>(entries: Record<string, T>, status: number): T | undefined {
  return entries[status] ?? entries[`${Math.floor(status / 100)}xx`] ?? (status >= 400 ? entries.default : undefined)
}

/** Given a key such as 404, V8 turns a plain `{}` into a list of 600 empty slots. One that had a sparse key stays a table. */
export function byStatus<T>(): Record<string, T> {
  const table: Record<string, T | undefined> = { 999: undefined }
  delete table[999]
  return table as Record<string, T>
}
