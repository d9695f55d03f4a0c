export const LONGEST = 40
const RESERVED = new Set(['admin', 'root'])

export const isFree = (name: string): boolean => !RESERVED.has(name)
