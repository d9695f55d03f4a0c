import { execFile, spawnSync } from 'node:child_process'
import { promisify } from 'node:util'
import { onCpu } from './one-cpu.ts'

// Python is on every machine that can build native Node addons, and unlike Node it can ask for a child's peak memory.
const MEASURE = `import resource, subprocess, sys, time
start = time.perf_counter()
code = subprocess.call(sys.argv[1:], stdout=subprocess.DEVNULL)
used = resource.getrusage(resource.RUSAGE_CHILDREN)
print(time.perf_counter() - start, used.ru_utime + used.ru_stime, used.ru_maxrss)
sys.exit(code)`

interface Usage {
  seconds: number
  /** Seconds of CPU, in all threads. */
  cpu: number
  megabytes: number
}

function usageIn(printed: string): Usage {
  const [seconds = 0, cpu = 0, peak = 0] = printed.split(' ').map(Number)
  return { seconds, cpu, megabytes: (peak * (process.platform === 'darwin' ? 1 : 1024)) / 1e6 }
}

/** Runs a command to its end. It throws unless the exit code is the expected one. */
export function runTimed(command: string[], expected: number, cwd?: string): Usage {
  const { status, stdout, stderr, error } = spawnSync('python3', ['-c', MEASURE, ...command], { encoding: 'utf8', cwd })
  if (error) throw new Error('This benchmark needs python3 on PATH', { cause: error })
  if (status !== expected) throw new Error(`${command.join(' ')} exited with ${status}: ${stderr}`)
  return usageIn(stdout)
}

/** Seconds of CPU for a command that succeeds, on the CPU that contenders share. */
export async function cpuBesideOthers(command: string[]): Promise<number> {
  const { stdout } = await promisify(execFile)(...onCpu(0, 'python3', ['-c', MEASURE, ...command]))
  return usageIn(stdout).cpu
}
