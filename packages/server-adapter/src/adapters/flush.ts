import { sleep } from '@routelock/contracts/internal-http'
import { isClosed, type NodeResponse } from './connection.ts'

const LONGEST_WAIT = 500

/**
 * Waits until all that was written has left the process, since a cut drops the rest. `queued` counts what is still on
 * its way to the response. It polls, because middlewares that wrap `write` drop its callback.
 */
export async function flushed(response: NodeResponse, queued: () => number = () => 0): Promise<void> {
  let wait = 1
  do {
    await sleep(wait)
    wait = Math.min(wait * 2, LONGEST_WAIT)
  } while (!isClosed(response) && response.writableLength + queued() > 0)
}
