import type { Outgoing } from './transport.ts'

const TITLES = {
  400: 'Bad Request',
  404: 'Not Found',
  405: 'Method Not Allowed',
  413: 'Content Too Large',
  415: 'Unsupported Media Type',
  500: 'Internal Server Error',
}

/** An RFC 9457 problem document. */
export function problem(status: keyof typeof TITLES, fields?: object, headers?: Outgoing['headers']): Outgoing {
  return {
    status,
    headers: { 'content-type': 'application/problem+json', ...headers },
    body: JSON.stringify({ type: 'about:blank', title: TITLES[status], status, ...fields }),
  }
}

/** Refuses a body. It is an `Error` because a handler that reads a binary body may see it. */
export class Refusal extends Error {
  readonly status: 400 | 413 | 415

  constructor(status: Refusal['status'], detail: string) {
    super(detail)
    this.status = status
  }
}

export const tooLarge = (limit: number): Refusal => new Refusal(413, `The body is larger than ${limit} bytes`)
export const cutShort = (): Refusal => new Refusal(400, 'The body was cut short')
