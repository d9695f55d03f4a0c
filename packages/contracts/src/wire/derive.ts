import { isCopyOf, rebuild } from '../zod/build.ts'
import { checksOf, type Node } from '../zod/node.ts'
import { recursion } from '../zod/recursion.ts'
import { elementOf } from '../zod/structure.ts'
import { withoutBounds } from '../zod/without-bounds.ts'
import { applyOpened } from './extensible/open.ts'
import { type Mode, nameOfMode, type Walk } from './rule.ts'
import { mayLoseKeys } from './rules/absence.ts'
import { ruleFor } from './rules/index.ts'
import { checkedByReceiver } from './rules/read-back.ts'

/** Derives some schemas in its own way, and gives `undefined` to leave one to its rule. */
export type Exception = (node: Node, walk: Walk) => Node | undefined

/**
 * Turns a declared schema into one that converts as it validates, so that both directions are plain
 * forward parses. The walker knows no kind of schema: it remembers, closes cycles, and asks the rules.
 */
export function derive(root: Node, rootMode: Mode, exception?: Exception): Node {
  const memos = new Map<string, Map<Node, Node | undefined>>()
  const converting = new Set<Node>()

  function visit(node: Node, mode: Mode, path: string[]): Node {
    const name = nameOfMode(mode)
    const memo = memos.get(name) ?? new Map<Node, Node | undefined>()
    memos.set(name, memo)
    // An entry without a value is still being derived, so the schema is inside itself.
    if (memo.has(node)) return memo.get(node) ?? markConverting(recursion(() => memo.get(node) as Node))
    memo.set(node, undefined)
    const derived = apply(node, mode, path)
    memo.set(node, derived)
    return derived
  }

  function markConverting(derived: Node): Node {
    converting.add(derived)
    return derived
  }

  function apply(node: Node, mode: Mode, path: string[]): Node {
    const children: Node[] = []
    const walk: Walk = {
      // V8 is ten times slower to add to a literal that starts with a spread.
      roundTrip: rootMode.direction === 'sending',
      ...mode,
      path,
      derive(child, key, changes) {
        const derived = visit(child, changes ? { ...mode, ...changes } : mode, key ? [...path, key] : path)
        children.push(derived)
        return derived
      },
      later(other, changes) {
        let derived: Node | undefined
        return () => {
          derived ??= visit(other, { ...mode, ...changes }, path)
          return derived
        }
      },
      converts: (derived) => converting.has(derived),
    }
    const rule = ruleFor(node)
    const derived = exception?.(node, walk) ?? applyOpened(rule, mode.lenient ? withoutBounds(node) : node, walk)
    const converts = !isCopyOf(derived, node) || children.some(walk.converts)
    if (mode.direction === 'sending' && needsReceiversValue(node, mode, converts && children.length > 0))
      return markConverting(checkedByReceiver(applyOpened(rule, rebuild(node, { checks: [] }), walk), node, walk))
    return converts ? markConverting(derived) : derived
  }

  return visit(root, rootMode, [])
}

/** Whether a sender must run its checks on the receiver's value: they would see a wire form, or change the value twice. */
export function needsReceiversValue(node: Node, mode: Mode, convertsMembers: boolean): boolean {
  const mayChange = ({ check, fn }: { check: string; fn?: unknown }) =>
    check === 'overwrite' || (check === 'custom' && !fn)
  // Converting its items leaves a list as long as it was.
  const seesMembers = ({ check }: { check: string }) => !(elementOf(node) && check.includes('length'))
  const mayMissKeys = ({ check }: { check: string }) => check === 'custom' && mayLoseKeys(node, mode)
  return checksOf(node).some(
    (check) => mayChange(check) || (convertsMembers && seesMembers(check)) || mayMissKeys(check),
  )
}
