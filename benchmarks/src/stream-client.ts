// Reads one large stream through the typed client, in a process of its own so that its peak memory is its alone.
import { createClient } from '@routelock/client'
import wretch from 'wretch'
import { bulkRoutes, GIGABYTE, MILLION } from './workload.ts'

const [origin, which] = process.argv.slice(2)
const api = createClient(wretch(origin), bulkRoutes)
let count = 0
if (which === 'download') for await (const chunk of await api.download().orThrow()) count += chunk.length
else for await (const row of await api.export().orThrow()) count += Number(row.createdAt instanceof Date)
if (count !== (which === 'download' ? GIGABYTE : MILLION)) throw new Error(`Only ${count} arrived`)
