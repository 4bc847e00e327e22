/**
 * Reads a case's pattern as a person means it: `DATE_ATOM` stands for PHP's constant. The formatter and the printers
 * know nothing of this, since to PHP and to Yii such a string is only letters.
 */
import { patchCase, type Case, type CasePatch } from '../cases/case.ts'
import { isDateKind } from '../dates/icu/styles.ts'
import type { Server } from '../formatter/server.ts'
import type { TypedPattern } from '../parts/typed.ts'
import { formatAsList } from '../parts/written-pattern.ts'
import { dateConstantNamed, type DateConstant } from '../patterns/php-constants.ts'
import { FormatlabError, patternSpan } from '../support/errors.ts'
import { opOf, type CheckedCase } from './table.ts'

/** The ops whose pattern is an argument of their `format`, and those that have it in `pattern`. */
const OPS_WITH_FORMAT = ['format', 'unformat', 'validate']
const OPS_WITH_PATTERN = ['render', 'parse', 'convert']

/**
 * Matches the signs of source code: a quote at the start or after a bracket, a piece of a constant's name, or two
 * backslashes. Few patterns have one.
 */
const LOOKS_LIKE_CODE = /^\s*['"`‘“]|\(\s*['"]|DATE_|::|\\\\/

function patternArgument({ op, pattern, format }: Case): unknown {
  if (OPS_WITH_PATTERN.includes(op)) return pattern
  return OPS_WITH_FORMAT.includes(op) && Array.isArray(format) ? format[1] : undefined
}

/** The case's own pattern, if that may have been copied out of code. A config's pattern is always taken as it is. */
function codeLikeText(input: Case): string | undefined {
  const text = patternArgument(input)
  return typeof text === 'string' && !input.verbatim && LOOKS_LIKE_CODE.test(text) ? text : undefined
}

/** Marks a case whose pattern is the content of a string in PHP source, where the mark makes a difference. */
export const asVerbatim = (input: Case): Case => (codeLikeText(input) ? { ...input, verbatim: true } : input)

/** The change that puts a PHP pattern in the case. It is `undefined` if the case takes no date pattern. */
function withPhpPattern(input: CheckedCase, pattern: string): CasePatch | undefined {
  if (input.op === 'convert') return { from: 'php', pattern }
  const written = opOf(input).datePattern?.(input, input.config ?? {})
  return written?.replace(pattern, 'php')
}

function constantIn(input: CheckedCase, text: string | undefined): DateConstant | undefined {
  const constant = text === undefined ? undefined : dateConstantNamed(text)
  return constant && withPhpPattern(input, constant.pattern) ? constant : undefined
}

/** The case with a constant's pattern in place of its name. A case that names no constant is returned as it is. */
export function withConstantSpelledOut(input: CheckedCase): CheckedCase {
  const constant = constantIn(input, codeLikeText(input))
  return constant ? (patchCase(input, withPhpPattern(input, constant.pattern)!) as CheckedCase) : input
}

/** Throws if the server's PHP is too old to have the constant that was typed. */
export function checkConstant({ constant, server, text }: TypedPattern): void {
  if (constant?.name !== 'ISO8601_EXPANDED' || !server.quirks.lacksExpandedIsoConstant) return
  const message = `PHP ${server.php} has no constant ${constant.written}. It came with PHP 8.2`
  throw new FormatlabError('invalid-pattern', message, patternSpan(0, text.length))
}

/** The part for a pattern that may have been copied out of code. Most cases have none. */
export function typedPatternOf(input: CheckedCase, server: Server): TypedPattern | undefined {
  const text = codeLikeText(input)
  if (text === undefined) return undefined
  const typed = { server, text, constant: constantIn(input, text) }
  if (OPS_WITH_PATTERN.includes(input.op)) {
    return { ...typed, consumer: input.op === 'convert' ? 'conversion' : 'plain', retype: (pattern) => ({ pattern }) }
  }
  const [name, , ...rest] = formatAsList((input as Case).format) as [string, ...unknown[]]
  if (!isDateKind(String(name).toLowerCase())) return undefined
  return { ...typed, consumer: 'yii', retype: (pattern) => ({ format: [name, pattern, ...rest] }) }
}
