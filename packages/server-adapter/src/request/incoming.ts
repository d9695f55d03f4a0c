/** A request, as an adapter hands it to the pipeline. */
export interface Incoming {
  readonly method: string
  /** Still encoded, and without the path under which the service is mounted. */
  readonly path: string
  readonly search: string
  readonly signal: AbortSignal
  /** The body, if the framework has already parsed it. */
  readonly parsed?: { value: unknown } | undefined
  /** Whether the framework has already undone the content coding. */
  readonly inflated?: boolean | undefined
  header(lowerCaseName: string): string | undefined
  headers(): object
  context(): unknown
  chunks(): AsyncIterable<Uint8Array> | Iterable<Uint8Array>
  /** A quicker way to the whole body, if the adapter has one. It rejects past the limit. */
  bytes?(limit: number): Promise<Uint8Array> | undefined
}
