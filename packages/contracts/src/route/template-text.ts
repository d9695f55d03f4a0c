/** `/issues/{id}` as `/issues/{}`. Two templates that differ only in their params' names match the same requests. */
export const withoutNames = (template: string): string => template.replace(/\{[^}]*\}/g, '{}')

/** The names of a template's params, in order. */
export const paramsIn = (template: string): string[] => template.split(/\{([^}]*)\}/).filter((_, index) => index % 2)
