/** Tells where the readings of a pattern part ways, so that a person can choose between them. */
import { meaningOf, rowOfToken, type Dialect, type Token } from '../../patterns/dialect.ts'

function describeToken(dialect: Dialect, token: Token): string {
  if (token.kind === 'literal') return `${token.text.trim()} is text`
  const entry = rowOfToken(dialect, token)
  if (!entry) return `${token.text} is no field`
  return entry.expands === ''
    ? `${token.text} prints nothing`
    : `${token.text} is ${entry.field ? 'the ' : ''}${meaningOf(entry)}`
}

/** A description of each token, apart from punctuation. */
function descriptionsOf(dialect: Dialect, pattern: string): string[] {
  const tokens = dialect.tokenize(pattern).filter(({ kind, text }) => kind !== 'literal' || /[A-Za-z]/.test(text))
  return tokens.map((token) => describeToken(dialect, token))
}

/**
 * For each dialect, the first token that not all the others read as it does, such as "yy is the year, 4 digits". It is
 * empty where there is none.
 */
export function differencesOf(dialects: Dialect[], pattern: string): string[] {
  const readings = dialects.map((dialect) => new Set(descriptionsOf(dialect, pattern)))
  const isShared = (description: string): boolean => readings.every((reading) => reading.has(description))
  return readings.map((reading) => [...reading].find((description) => !isShared(description)) ?? '')
}
