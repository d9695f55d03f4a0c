function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b)
  return ((sorted[(sorted.length - 1) >> 1] as number) + (sorted[sorted.length >> 1] as number)) / 2
}

export interface Results<Name> {
  median(name: Name): number
  /** The median of the ratios within each round, which a slow round does not disturb. */
  ratio(name: Name, base: Name): number
  /** That ratio with its spread, such as `1.02 ±0.01`. Three rounds in four lie within the spread. */
  multiple(name: Name, base: Name): string
}

async function inRounds<Name extends string>(
  rounds: number,
  measure: (round: number) => Promise<Map<Name, number>>,
): Promise<Results<Name>> {
  const samples: Map<Name, number>[] = []
  for (let round = 0; round < rounds; round++) samples.push(await measure(round))
  const ratios = (name: Name, base: Name) => samples.map((own) => Number(own.get(name)) / Number(own.get(base)))
  const ratio = (name: Name, base: Name) => median(ratios(name, base))
  function multiple(name: Name, base: Name): string {
    const middle = ratio(name, base)
    const distances = ratios(name, base).map((value) => Math.abs(value - middle))
    const spread = distances.sort((a, b) => a - b)[Math.ceil(distances.length * 0.75) - 1] as number
    return name === base ? '1' : `${middle.toFixed(2)} ±${spread.toFixed(2)}`
  }
  return { median: (name) => median(samples.map((own) => own.get(name) as number)), ratio, multiple }
}

const rotated = <Name>(names: readonly Name[], by: number): Name[] =>
  names.map((_, index) => names[(index + by) % names.length] as Name)

/** Measures all contenders at the same time. Each has to run on the shared CPU, and to count only its own CPU time. */
export const together = <Name extends string>(
  names: readonly Name[],
  rounds: number,
  measure: (name: Name) => Promise<number>,
): Promise<Results<Name>> =>
  inRounds(rounds, async (round) => {
    const measuring = rotated(names, round).map(async (name) => [name, await measure(name)] as const)
    return new Map(await Promise.all(measuring))
  })

/**
 * For contenders that cannot run at once. They take `turns` turns in each round, starting with another each time, and the
 * round has their means. The shorter a turn is, the less the machine drifts between two.
 */
export const interleaved = <Name extends string>(
  names: readonly Name[],
  rounds: number,
  measure: (name: Name) => number | Promise<number>,
  turns = 1,
): Promise<Results<Name>> =>
  inRounds(rounds, async (round) => {
    const means = new Map<Name, number>()
    for (let turn = 0; turn < turns; turn++)
      for (const name of rotated(names, round + turn))
        means.set(name, (means.get(name) ?? 0) + (await measure(name)) / turns)
    return means
  })

export const whole = (value: number): string => Math.round(value).toLocaleString('en')

export function printTable(title: string, header: string[], rows: (string | number)[][]): void {
  const line = (cells: (string | number)[]) => `| ${cells.join(' | ')} |`
  console.log(
    [
      '',
      `### ${title}`,
      '',
      line(header),
      line(header.map((_, index) => (index ? '---:' : '---'))),
      ...rows.map(line),
    ].join('\n'),
  )
}
