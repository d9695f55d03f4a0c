import { spawnSync } from 'node:child_process'

// Python is on every machine that can build native Node addons, and unlike Node it can ask for a child's peak memory.
const PEAK =
  'import resource, subprocess, sys; code = subprocess.call(sys.argv[1:], stdout=subprocess.DEVNULL); print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss); sys.exit(code)'

/** Runs a command to its end. It throws unless the exit code is the expected one. */
export function runTimed(command: string[], expected: number, cwd?: string): { seconds: number; megabytes: number } {
  const start = performance.now()
  const { status, stdout, stderr } = spawnSync('python3', ['-c', PEAK, ...command], { encoding: 'utf8', cwd })
  if (status !== expected) throw new Error(`${command.join(' ')} exited with ${status}: ${stderr}`)
  return {
    seconds: (performance.now() - start) / 1000,
    megabytes: (Number(stdout) * (process.platform === 'darwin' ? 1 : 1024)) / 1e6,
  }
}
