/** PHP's dialect as people paste it from Yii's code, with `php:` before it. */
import type { Dialect, Token } from '../../patterns/dialect.ts'
import { php } from '../../patterns/php.ts'

/** In a conversion the prefix only names the dialect, so its letter case does not matter as it does to Yii. */
const PREFIX = /^php:/i

export const prefixLength = (text: string): number => PREFIX.exec(text)?.[0].length ?? 0

export const isMarkedAsPhp = (text: string): boolean => PREFIX.test(text)

/** The tokens after the prefix, at their places in the whole text. */
function tokenize(text: string): Token[] {
  const offset = prefixLength(text)
  return php
    .tokenize(text.slice(offset))
    .map((token) => ({ ...token, start: token.start + offset, end: token.end + offset }))
}

export const pastedPhp: Dialect = { ...php, tokenize }
