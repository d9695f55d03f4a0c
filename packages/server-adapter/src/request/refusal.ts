/** Refuses a request that is wrong apart from its schemas. It is an `Error`, since a handler that reads bytes may see it. */
export class Refusal extends Error {
  readonly status: 400 | 406 | 410 | 413 | 415

  constructor(status: Refusal['status'], detail: string) {
    super(detail)
    this.status = status
  }
}

export const tooLarge = (limit: number): Refusal => new Refusal(413, `The body is larger than ${limit} bytes`)
export const tooMuchText = (limit: number): Refusal =>
  new Refusal(413, `The text fields are larger than ${limit} bytes`)
export const wrongType = (expected: string): Refusal => new Refusal(415, `Content-Type must be ${expected}`)

export const cutShort = (): Refusal => new Refusal(400, 'The body was cut short')
export const unsupportedCharset = (): Refusal => new Refusal(415, 'The charset is not supported. Send UTF-8.')
