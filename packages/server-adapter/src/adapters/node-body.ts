// The body of a `node:http` request.
import type { Readable } from 'node:stream'
import { setImmediate } from 'node:timers'
import { ByteBuffer } from '@routelock/contracts/internal-http'
import { cutShort, tooLarge } from '../request/refusal.ts'
import { type NodeIncoming, type NodeResponse, onClose } from './connection.ts'

/** An app's tests may replace the timers later, and a body would then never be read. */
const afterReads = setImmediate

/** Node ends the body of an HTTP/2 request as usual when its client resets the stream. */
export const wasReset = (request: NodeIncoming): boolean => !!request.stream?.aborted

/** An app's listener for `data` sets a body flowing, and the service may read it only later. It waits for its next reader. */
export function holdBody(request: NodeIncoming, response: NodeResponse | undefined): void {
  if (!request.readableFlowing || request.readableDidRead) return
  request.pause().on('newListener', (event) => event === 'data' && request.resume())
  if (response) onClose(response, () => request.resume())
}

/** Node announces a request of HTTP/1 once it has parsed the head, though a small body has usually come in the same read. */
const isArriving = (request: NodeIncoming) =>
  request.complete === false && request.httpVersionMajor === 1 && request.readableFlowing === null

/**
 * `source` is the request, or a stream that a framework has put in its place. It rejects past the limit.
 *
 * A body that is arriving is left alone until the event loop has read all its sockets. It is then usually there in one
 * piece, and the requests of that turn are handled one after another, while their code is in the CPU's cache.
 */
export function readWhole(source: Readable, request: NodeIncoming, limit: number): Promise<Uint8Array> {
  return new Promise((resolve, reject) => {
    if (source.destroyed) return reject(cutShort())
    const buffer = new ByteBuffer()
    const onCut = () => source.readableEnded || reject(cutShort())
    const onEnd = () => (wasReset(request) ? reject(cutShort()) : resolve(buffer.bytes()))

    function onData(chunk: Buffer): void {
      if (buffer.size + chunk.length <= limit) buffer.add(chunk)
      else {
        source.off('data', onData)
        reject(tooLarge(limit))
      }
    }

    function follow(): void {
      source.on('error', onCut).on('close', onCut).on('end', onEnd).resume()
    }

    function takeArrived(): void {
      if (source.readableEnded) onEnd()
      else if (source.destroyed) onCut()
      else if (!request.complete || source.readableFlowing) follow()
      else {
        source.read()
        onEnd()
      }
    }

    // It listens at once in either case, since another reader may start the stream meanwhile.
    const waits = source === request && isArriving(request)
    if (waits) source.pause()
    source.on('data', onData)
    if (waits) afterReads(takeArrived)
    else follow()
  })
}
