// A line on a terminal that says what a slow command is doing. The work never yields, so another thread writes it.

const STAGES = ['Reading', 'Loading the contracts', 'Comparing', 'Writing the contracts'] as const
const PATIENCE = 2000
const CLEAR = '\r\x1b[2K'

/** The places in the memory that both threads share. `OUTPUTS` counts what the command has written. */
const [STAGE, OUTPUTS, IS_SHOWN] = [0, 1, 2]
const shared = new Int32Array(new SharedArrayBuffer(12))

const TICKER = `
const { writeSync } = process.getBuiltinModule('fs')
const { shared, stages, start } = process.getBuiltinModule('worker_threads').workerData
let [outputs, quietSince] = [0, start]
setInterval(() => {
  if (outputs !== shared[${OUTPUTS}]) [outputs, quietSince] = [shared[${OUTPUTS}], Date.now()]
  if (Date.now() - quietSince < ${PATIENCE}) return
  Atomics.store(shared, ${IS_SHOWN}, 1)
  writeSync(2, ${JSON.stringify(CLEAR)} + stages[shared[${STAGE}]] + '… ' + Math.floor((Date.now() - start) / 1000) + ' s')
}, 250)`

export const setStage = (stage: (typeof STAGES)[number]): void =>
  void Atomics.store(shared, STAGE, STAGES.indexOf(stage))

/** Shows the stage whenever a command has been silent for two seconds, and takes the line away before any output. */
export async function withProgress<T>(run: () => Promise<T>): Promise<T> {
  if (!process.stderr.isTTY) return run()
  const writeError = process.stderr.write.bind(process.stderr)
  const clear = () => {
    Atomics.add(shared, OUTPUTS, 1)
    if (Atomics.exchange(shared, IS_SHOWN, 0)) writeError(CLEAR)
  }
  for (const stream of [process.stdout, process.stderr]) {
    const write = stream.write.bind(stream)
    stream.write = (...given: unknown[]) => {
      clear()
      return write(...(given as [string]))
    }
  }
  const { Worker } = process.getBuiltinModule('node:worker_threads')
  const ticker = new Worker(TICKER, { eval: true, workerData: { shared, stages: STAGES, start: Date.now() } })
  return run().finally(() => ticker.terminate().then(clear))
}
