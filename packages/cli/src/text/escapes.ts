const escaping = (characters: RegExp) => (text: string) =>
  text.replace(characters, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`)

/** Escapes the characters that change how a line reads without being seen. */
export const withoutInvisible: (text: string) => string = escaping(/[\p{Bidi_Control}\u2028\u2029]/gu)

/** Names come from users' files and servers. Control characters in them must not reach a terminal or a log. */
export const printable = (text: string): string => withoutInvisible(escaping(/\p{Cc}/gu)(text))

/** The same for a regular expression, in which such a character may be escaped already. Tabs and line breaks stay. */
export const printablePattern = (source: string): string =>
  source.replace(/\\?(?![\t\n\r])([\p{Cc}\p{Bidi_Control}])|\\./gsu, (whole, own) => (own ? printable(own) : whole))
