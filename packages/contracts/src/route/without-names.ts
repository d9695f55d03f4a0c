/** `/issues/{id}` as `/issues/{}`. Two templates that differ only in their params' names match the same requests. */
export const withoutNames = (template: string): string => template.replace(/\{[^}]*\}/g, '{}')
