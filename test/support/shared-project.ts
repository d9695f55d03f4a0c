// Files that share their modules with others must leave zod as they found it, or those would not test its generated code.
import { afterAll } from 'vitest'
import { config } from 'zod/v4/core'

afterAll(() => {
  if (config().jitless)
    throw new Error('This file loads the CLI or sets jitless. Name it *.cli.test.ts or *.isolated.test.ts.')
})
