import { groupBy } from '../polyfills/group-by.ts'
import { HARMS, type Harm } from './expression.ts'
import type { ImportedOperation } from './write-files.ts'

/** Up to this many places that only go unchecked are named. */
const FEW = 3

const withHarm = ({ losses }: ImportedOperation, harm: Harm) =>
  [...losses].flatMap(([loss, own]) => (own === harm ? loss : []))

/** For `--format json`. `lost` has every loss, worst first. */
export const lossesAsData = (operation: ImportedOperation): object => ({
  route: operation.route,
  name: operation.name,
  lost: HARMS.flatMap((harm) => withHarm(operation, harm)),
  refuses: withHarm(operation, 'refuses'),
  unchecked: withHarm(operation, 'unchecked'),
})

/** Operations that refuse valid data come first. Those that have the same losses are named together. */
export function lossesInWords(operations: ImportedOperation[]): string[] {
  const unchecked = new Set(operations.flatMap((operation) => withHarm(operation, 'unchecked')))
  const isFolded = unchecked.size > FEW
  const shown = HARMS.filter((harm) => harm !== 'unchecked' || !isFolded)
  const rankOf = (operation: ImportedOperation) => shown.findIndex((harm) => withHarm(operation, harm).length)
  const linesOf = (operation: ImportedOperation) =>
    shown.flatMap((harm) =>
      withHarm(operation, harm).map((loss) => `  ${harm === 'refuses' ? 'Refuses valid data: ' : ''}${loss}`),
    )
  const listed = operations.filter((operation) => rankOf(operation) >= 0).sort((a, b) => rankOf(a) - rankOf(b))
  const affected = operations.filter((operation) => withHarm(operation, 'unchecked').length).length
  return [
    ...[...groupBy(listed, (operation) => linesOf(operation).join('\n')).values()].flatMap((alike) => [
      ...alike.map(({ route }) => route),
      ...linesOf(alike[0] as ImportedOperation),
      '',
    ]),
    ...(isFolded
      ? [
          `${unchecked.size} rules in ${affected} operation${affected === 1 ? '' : 's'} only go unchecked. --format json lists them.`,
        ]
      : []),
  ]
}
