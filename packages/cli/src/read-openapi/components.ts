import { childrenOf, type Linked } from './linked.ts'

/**
 * The strongly connected components under some schemas, each after all that it refers to (Tarjan).
 * Schemas for which `isDone` holds are passed over. It keeps its own stack, so depth is no limit.
 */
export function connectedComponents(roots: Linked[], isDone: (schema: Linked) => boolean = () => false): Linked[][] {
  const components: Linked[][] = []
  const order = new Map<Linked, number>()
  const open: Linked[] = []
  const path: { schema: Linked; children: Linked[]; lowest: number }[] = []
  const enter = (schema: Linked) => {
    path.push({ schema, children: childrenOf(schema).reverse(), lowest: open.length })
    order.set(schema, open.push(schema) - 1)
  }
  for (const root of roots) {
    if (!order.has(root) && !isDone(root)) enter(root)
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const child = top.children.pop()
      if (!child) {
        path.pop()
        const parent = path.at(-1)
        if (top.lowest === order.get(top.schema)) {
          const members = open.splice(top.lowest)
          for (const member of members) order.set(member, Infinity)
          components.push(members)
        } else if (parent) parent.lowest = Math.min(parent.lowest, top.lowest)
      } else if (order.has(child)) top.lowest = Math.min(top.lowest, order.get(child) as number)
      else if (!isDone(child)) enter(child)
    }
  }
  return components
}
