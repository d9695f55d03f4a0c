import type { Outgoing } from './outgoing.ts'

export const TITLES = {
  400: 'Bad Request',
  404: 'Not Found',
  405: 'Method Not Allowed',
  406: 'Not Acceptable',
  410: 'Gone',
  413: 'Content Too Large',
  415: 'Unsupported Media Type',
  500: 'Internal Server Error',
} as const

/** An RFC 9457 problem document. */
export function problem(status: keyof typeof TITLES, fields?: object, headers?: Outgoing['headers']): Outgoing {
  return {
    status,
    headers: { 'content-type': 'application/problem+json', ...headers },
    body: JSON.stringify({ type: 'about:blank', title: TITLES[status], status, ...fields }),
  }
}
