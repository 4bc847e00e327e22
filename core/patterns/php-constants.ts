/**
 * PHP's constants for date patterns, such as `DATE_ATOM` and `DateTimeInterface::ATOM`. They are listed in
 * https://www.php.net/manual/en/class.datetimeinterface.php
 */
import { own } from '../support/names.ts'
import type { Dialect } from './dialect.ts'
import { php } from './php.ts'
import { withoutTrailingMark } from './source-quotes.ts'

/** The pattern of each constant, by its name in `DateTimeInterface`. The global constant has `DATE_` before that name. */
export const DATE_CONSTANTS = {
  ATOM: 'Y-m-d\\TH:i:sP',
  COOKIE: 'l, d-M-Y H:i:s T',
  ISO8601: 'Y-m-d\\TH:i:sO',
  ISO8601_EXPANDED: 'X-m-d\\TH:i:sP',
  RFC822: 'D, d M y H:i:s O',
  RFC850: 'l, d-M-y H:i:s T',
  RFC1036: 'D, d M y H:i:s O',
  RFC1123: 'D, d M Y H:i:s O',
  RFC7231: 'D, d M Y H:i:s \\G\\M\\T',
  RFC2822: 'D, d M Y H:i:s O',
  RFC3339: 'Y-m-d\\TH:i:sP',
  RFC3339_EXTENDED: 'Y-m-d\\TH:i:s.vP',
  RSS: 'D, d M Y H:i:s O',
  W3C: 'Y-m-d\\TH:i:sP',
}

/** One of PHP's constants, as some text names it. */
export interface DateConstant {
  /** The name as it was written, such as `\DateTime::ATOM`. */
  written: string
  name: keyof typeof DATE_CONSTANTS
  pattern: string
}

/** Matches a global constant such as `DATE_ATOM`, and captures `ATOM`. */
const GLOBAL_CONSTANT = /^\\?DATE_(\w+)$/
/** Matches a constant of a class such as `\DateTime::ATOM`, and captures the class and the constant. */
const CLASS_CONSTANT = /^\\?([\w\\]+)::(\w+)$/
/** The classes that have these constants: PHP's own, and Carbon's, which extend them. PHP ignores their letter case. */
const DATE_CLASS = /^(?:DateTime|(?:Carbon\\|Illuminate\\Support\\)?Carbon)(?:Immutable|Interface)?$/i
/** Matches Yii's prefix before a constant, either bare or as the code `'php:' . `. */
const YII_PREFIX = /^(?:php:|(['"])php:\1\s*\.)\s*/

function constantName(written: string): string | undefined {
  const [, owner, member] = CLASS_CONSTANT.exec(written) ?? []
  if (owner === undefined) return GLOBAL_CONSTANT.exec(written)?.[1]
  return DATE_CLASS.test(owner) ? member : undefined
}

/** The constant that the whole text names, with or without Yii's `php:` before it. */
export function dateConstantNamed(text: string): DateConstant | undefined {
  const written = withoutTrailingMark(text).replace(YII_PREFIX, '')
  const name = constantName(written)
  const pattern = name && own(DATE_CONSTANTS, name)
  return pattern ? { written, name: name as DateConstant['name'], pattern } : undefined
}

/** PHP's dialect for an editor that holds the name of a constant, where the whole text is one field. */
export const phpConstant: Dialect = {
  ...php,
  otherRow(text) {
    const constant = dateConstantNamed(text)
    return constant && { expands: constant.pattern }
  },
  tokenize: (text) => [{ kind: 'field', text, value: text, start: 0, end: text.length }],
}
