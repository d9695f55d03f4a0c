/** A wrong call or an unreadable input. Its message is for the user, and the exit code is 2. */
export class InputError extends Error {}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : `${error}`)
