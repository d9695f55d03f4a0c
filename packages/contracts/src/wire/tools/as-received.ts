// A validated response as JSON again, for a reader that has no schema.
import { contains } from '../../zod/children.ts'
import { kindOf } from '../../zod/kinds.ts'
import { type Node, nodeOf } from '../../zod/node.ts'
import { mapChildren, rewriter } from '../../zod/rewrite.ts'
import type { Schema } from '../../zod/schema.ts'
import { halvesOf, mayHoldKeys } from '../../zod/structure.ts'
import { writeLeniently } from '../observe/lenient-json.ts'
import type { Outcome } from '../observe/outcome.ts'
import { fromOpenWire, fromWire, toOpenWire, toWire } from '../parse.ts'

/** Only what such a preprocess gives shows which keys are declared. */
const preprocesses = (node: Node) =>
  kindOf(node) === 'pipe' && kindOf(halvesOf(node).from) === 'transform' && mayHoldKeys(halvesOf(node).to)

/** Whether a receiver gets something there that has not travelled. */
const fillsIn = (node: Node) => /^(catch|default|prefault)$/.test(kindOf(node)) || preprocesses(node)

const afterPreprocessing: (node: Node) => Node = /* @__PURE__ */ rewriter((node) => {
  if (!contains(node, preprocesses)) return node
  return preprocesses(node) ? afterPreprocessing(halvesOf(node).to) : mapChildren(node, afterPreprocessing)
})

async function outcomeOf(convert: () => unknown): Promise<Outcome> {
  try {
    return { wire: await convert(), issues: [] }
  } catch {
    return { issues: [{ code: 'custom' }] }
  }
}

/**
 * The JSON that came, without undeclared keys. Where the schema fills a value in, it is what was `received`, written
 * again, unless a transform has left that with no wire form.
 */
export async function asReceived(schema: Schema, wire: unknown, received: unknown, isOpen?: boolean): Promise<unknown> {
  const [read, write] = isOpen ? [fromOpenWire, toOpenWire] : [fromWire, toWire]
  const node = nodeOf(schema)
  if (contains(node, fillsIn) && !contains(afterPreprocessing(node), (own) => kindOf(own) === 'pipe')) {
    const written = await outcomeOf(() => write(afterPreprocessing(node), 'json', received))
    if (!written.issues.length) return written.wire
  }
  return writeLeniently(node, wire, { strips: true, report() {} }, (own, value) =>
    outcomeOf(() => Promise.resolve(read(own, 'json', value)).then(() => value)),
  )
}
