// zod works without `eval`, but finds that out by trying, which a Content-Security-Policy reports.
// Import this before any module that makes a schema. Here only the mocks do.
import { config } from 'zod'

config({ jitless: true })
