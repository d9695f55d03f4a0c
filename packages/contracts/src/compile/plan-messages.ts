import { config, locales } from 'zod/v4/core'
import { messageFrom } from './plan.ts'
import { attempt, type Code, NotCompiled } from './source.ts'

export interface PlannedMessages {
  /** The source of the `customError` in `z.config`. */
  source?: string | undefined
  /** What compiled routes lack of `z.config`, and why. */
  lacking: string[]
}

/** The messages that the contracts have set up for every schema. */
export function planMessages(code: Code): PlannedMessages {
  const { customError, localeError } = config()
  const source = attempt(() => messageFrom(customError, { code }))
  const isEnglish = !localeError || `${localeError}` === `${locales.en().localeError}`
  const lacking = isEnglish ? [] : ['its locale']
  if (source instanceof NotCompiled) return { lacking: [`its customError, since ${source.message}`, ...lacking] }
  return { source, lacking }
}
