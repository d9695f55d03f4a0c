import { spawnSync } from 'node:child_process'

const canPin = spawnSync('taskset', ['-c', '1', 'true']).status === 0

/** Contenders share the first CPU, so that its changes of speed reach each alike. What loads them has the second. */
export const onCpu = (cpu: 0 | 1, command: string, args: string[]): [string, string[]] =>
  canPin ? ['taskset', ['-c', `${cpu}`, command, ...args]] : [command, args]
