import type { Warning } from '../../zod/node.ts'

export const droppedKey = (path: string[], key: string): Warning => ({
  path,
  words: (place) =>
    `${place.join('.')} has a key that this client does not know, ${JSON.stringify(key.slice(0, 80))}. Such keys are dropped.`,
})
