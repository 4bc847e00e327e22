/**
 * Prints a typed pattern as Yii's own fallback does, on a server without intl. This follows `fallbackFormat()` and
 * `parseToken()` in https://github.com/yiisoft/yii2/blob/2.0.55/framework/i18n/MessageFormatter.php
 */
import { floatToString, isNumeric, isPhpInteger, numberFormat } from '../numbers/php/number.ts'
import { FormatlabError, patternSpan, describeValue } from '../support/errors.ts'
import { checkLimit } from '../support/limits.ts'
import { own } from '../support/names.ts'
import { ParseError } from './icu-syntax.ts'
import { branchesOf, isGroup, split, trimmed, sliceOf, type Branch, type Group, type Slice } from './outline.ts'
import { asText, isNumericParam, leadingNumber, type MessageHost, type Params } from './params.ts'
import type { Trace } from './with-intl.ts'

const INTL_ONLY_TYPES = ['date', 'time', 'spellout', 'ordinal', 'duration', 'choice', 'selectordinal']
const OFFSET_PREFIX = 'offset:'
/** Matches text that PHP's arithmetic takes as an integer and not as a float. Up to 18 digits always fit in 64 bits. */
const INTEGER_TEXT = /^\s*[+-]?\d{1,18}\s*$/

const needsIntl = (message: string, { start, end }: Slice): FormatlabError =>
  new FormatlabError('needs-intl', `Without intl, Yii ${message}`, patternSpan(start, end))

/** PHP's `(int)` of a text. */
const leadingInteger = (text: string): number => Math.trunc(leadingNumber(text))
const selectorOf = ({ selector }: Branch): string => trimmed(selector).text

/** Separates a plural's first selector, such as `offset:1 =0`, into the offset and the selector itself. */
function splitOffset(text: string): { offset: number; selector: string } {
  if (!text.startsWith(OFFSET_PREFIX)) return { offset: 0, selector: text }
  const rest = text.slice(OFFSET_PREFIX.length)
  const gap = rest.search(/[ \n\r\t]/)
  // Yii has a bug: if no space follows the offset, it uses the `false` of the failed search as the position 0.
  if (gap < 0) return { offset: leadingInteger(rest.slice(0, -OFFSET_PREFIX.length)), selector: text.slice(1).trim() }
  return { offset: leadingInteger(rest.slice(0, gap)), selector: rest.slice(gap + 1).trim() }
}

/** The branch that an argument takes, if any. For a plural, `count` is the text that replaces `#`. */
interface PickedBranch {
  branch?: Branch
  count?: string
}

function choosePlural(group: Group, branches: Branch[], value: unknown): PickedBranch {
  const selectors = branches.map(selectorOf)
  const { offset, selector: first } = splitOffset(selectors[0] ?? '')
  selectors[0] = first

  const canSubtract = isNumericParam(value) || typeof value === 'boolean'
  if (!canSubtract && (selectors.includes('one') || selectors.includes('other'))) {
    throw needsIntl(`subtracts from ${group.name}, which fails for ${describeValue(value)}`, group)
  }
  const count = Number(value) - offset
  const isInteger = typeof value === 'number' && isPhpInteger(value)
  const matches = (selector: string): boolean => {
    // Yii compares an explicit value with `===`, so text such as '1' never matches `=1`.
    if (selector.startsWith('=')) return isInteger && leadingInteger(selector.slice(1)) === value
    // The fallback knows only English plurals.
    return selector === 'one' && count === 1
  }
  const match = selectors.findLastIndex(matches)
  const staysInteger = isInteger || INTEGER_TEXT.test(String(value))
  return {
    branch: branches[match >= 0 ? match : selectors.indexOf('other')],
    count: staysInteger ? String(count) : floatToString(count),
  }
}

const withCount = (text: string, count: string | undefined): string =>
  count === undefined ? text : text.replaceAll('#', count)

class Fallback {
  constructor(
    private readonly host: MessageHost,
    private readonly params: Params,
    private readonly trace: Trace | undefined,
  ) {}

  /** PHP's `$selector == $value`. */
  private looselyEquals(selector: string, value: unknown): boolean {
    if (typeof value === 'boolean') {
      const isTruthy = selector !== '' && selector !== '0'
      return value === isTruthy
    }
    if (typeof value === 'number' && this.host.quirks.textComparesAsNumber) return leadingNumber(selector) === value
    if (isNumeric(selector) && isNumericParam(value)) return Number(selector) === Number(value)
    return selector === value
  }

  private number(group: Group, value: unknown): string {
    const [, , writtenStyle] = group.parts
    const style = writtenStyle && trimmed(writtenStyle).text
    if (style !== undefined && style !== 'integer') {
      throw needsIntl(`has no number style ${describeValue(style)}`, group)
    }
    if (!isNumericParam(value)) {
      throw needsIntl(`prints only numeric values as a number, and ${group.name} is ${describeValue(value)}`, group)
    }
    const rounded = numberFormat(Number(value), 0, '.', ',', this.host.quirks)
    if (style === 'integer') return rounded
    // Yii has a bug: it puts the value's own decimals after the rounded number, so 1.5 is printed as 2.5.
    const text = asText(value, group.name)
    const point = text.indexOf('.')
    return point < 0 ? rounded : rounded + text.slice(point)
  }

  private choose(group: Group, value: unknown): PickedBranch {
    if (group.type !== 'select' && group.type !== 'plural') return {}
    const branches = branchesOf(group)
    if (!branches) return {}
    if (group.type === 'plural') return choosePlural(group, branches, value)
    const match = branches.findLast((branch) => this.looselyEquals(selectorOf(branch), value))
    return { branch: match ?? branches.find((branch) => selectorOf(branch) === 'other') }
  }

  private group(group: Group, outerCount: string | undefined): string {
    const { name, type = 'none', start } = group
    const value = own(this.params, name)
    if (value === undefined || value === null) return withCount(group.text, outerCount)
    if (INTL_ONLY_TYPES.includes(type)) throw needsIntl(`has no type ${type}`, group)
    if (type === 'number') return this.number(group, value)
    // Yii's `parseToken()` returns the param itself, but also reports failure with `false`.
    // So a param that is `false` counts as a failure.
    if (type === 'none' && value !== false) return asText(value, name)

    const { branch, count } = this.choose(group, value)
    if (!branch) throw new ParseError('syntax', 'Yii finds nothing to print here', start)
    this.trace?.taken.push(branch.body.start - 1)
    // The outermost plural replaces every `#`, even a `#` that belongs to a nested plural.
    return this.message(branch.body, outerCount ?? count)
  }

  /** Prints a message or a branch. Inside a plural, `count` replaces each `#`. */
  message(message: Slice, count?: string): string {
    const outline = split(message)
    if (!outline.tokens) throw new ParseError('syntax', 'The braces do not come out even', outline.unmatchedAt)
    let text = ''
    for (const token of outline.tokens) {
      text += isGroup(token) ? this.group(token, count) : withCount(token.text, count)
      checkLimit('value', text.length, 'The message')
    }
    return text
  }
}

/** Gives the printed text, or the reason why Yii prints the pattern as it is. */
export function printWithoutIntl(
  host: MessageHost,
  pattern: string,
  params: Params,
  trace?: Trace,
): string | ParseError {
  try {
    return new Fallback(host, params, trace).message(sliceOf(pattern))
  } catch (error) {
    if (error instanceof ParseError) return error
    throw error
  }
}
