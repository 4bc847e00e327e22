/** Finds the limits of a conversion that are no losses: where the result prints the same only for some readers or values. */
import { rowOfToken, type Dialect } from '../patterns/dialect.ts'

/** A sentence for each token of a pattern that has such a limit, such as "In Carbon, LT follows the locale…". */
export function caveatsOf(dialect: Dialect, pattern: string): string[] {
  const sentences = dialect.tokenize(pattern).flatMap((token) => {
    const caveat = rowOfToken(dialect, token)?.caveat
    return caveat ? `In ${dialect.title}, ${token.text} ${caveat}` : []
  })
  return [...new Set(sentences)]
}
