function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b)
  return ((sorted[(sorted.length - 1) >> 1] as number) + (sorted[sorted.length >> 1] as number)) / 2
}

export interface Results<Name> {
  median(name: Name): number
  /** The median of the ratios within each round, which a slow round does not disturb. */
  ratio(name: Name, base: Name): number
}

/** Measures each contender once in each round, starting with another each time, so that drift hits all alike. */
export async function interleaved<Name extends string>(
  names: readonly Name[],
  rounds: number,
  measure: (name: Name) => number | Promise<number>,
): Promise<Results<Name>> {
  const samples = new Map(names.map((name) => [name, [] as number[]]))
  for (let round = 0; round < rounds; round++)
    for (let index = 0; index < names.length; index++) {
      const name = names[(index + round) % names.length] as Name
      samples.get(name)?.push(await measure(name))
    }
  const of = (name: Name) => samples.get(name) as number[]
  return {
    median: (name) => median(of(name)),
    ratio: (name, base) => median(of(name).map((value, round) => value / (of(base)[round] as number))),
  }
}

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
