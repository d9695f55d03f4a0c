import { printable } from '../text/escapes.ts'

/** For what does not stop a command. It goes to standard error, so a report stays whole. */
export const warn = (message: string): void => void process.stderr.write(`${printable(`warning: ${message}`)}\n`)
