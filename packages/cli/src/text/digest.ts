import { hash } from 'node:crypto'

export const digest = (text: string, length = 24): string => hash('sha256', text).slice(0, length)
