// Runs one case, and prints its outcome, the seconds that it took and the peak of resident memory in MB.
import { CASES } from './cases.ts'

const started = performance.now()
const outcome = await CASES[process.argv[2]][1]()
const seconds = Math.round((performance.now() - started) / 100) / 10
console.log(JSON.stringify({ outcome, seconds, megabytes: Math.round(process.resourceUsage().maxRSS / 1024) }))
process.exit()
