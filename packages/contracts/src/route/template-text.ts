/** `/issues/{id}` as `/issues/{}`. Two templates that differ only in their params' names match the same requests. */
export const withoutNames = (template: string): string => template.replace(/\{[^}]*\}/g, '{}')

/** A template's literal text at the even indexes, and its params' names at the odd ones. */
export const templateParts = (template: string): string[] => template.split(/\{([^}]*)\}/)

/** The names of a template's params, in order. */
export const paramsIn = (template: string): string[] => templateParts(template).filter((_, index) => index % 2)
