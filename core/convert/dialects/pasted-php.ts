/** PHP's dialect as people paste it: after Yii's `php:`, or as the name of a constant such as `DATE_ATOM`. */
import type { Dialect, Token } from '../../patterns/dialect.ts'
import { dateConstantNamed } from '../../patterns/php-constants.ts'
import { hasPhpPrefix, splitPhpPrefix } from '../../patterns/php-prefix.ts'
import { php } from '../../patterns/php.ts'

/** Whether a text says by itself that it is a pattern of PHP's. */
export const namesPhp = (text: string): boolean => hasPhpPrefix(text) || dateConstantNamed(text) !== undefined

function tokenize(text: string): Token[] {
  const constant = dateConstantNamed(text)
  if (constant)
    return [{ kind: 'field', text, value: text, start: 0, end: text.length, row: { expands: constant.pattern } }]
  const { pattern, offset } = splitPhpPrefix(text)
  return php.tokenize(pattern).map((token) => ({ ...token, start: token.start + offset, end: token.end + offset }))
}

export const pastedPhp: Dialect = { ...php, tokenize }
