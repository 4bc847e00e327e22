/**
 * Reads a number as `NumberFormatter::parse()` does: it is strict about affixes and grouping, and ignores any text
 * after the number.
 *
 * Mirrors `NumberParserImpl::parseGreedy()`, and for the digits `DecimalMatcher::match()`:
 * https://github.com/unicode-org/icu/blob/release-72-1/icu4c/source/i18n/numparse_impl.cpp
 * https://github.com/unicode-org/icu/blob/release-72-1/icu4c/source/i18n/numparse_decimal.cpp
 */
import { digitValue } from '../../locales/digits.ts'
import { FormatlabError, describeValue, valueSpan } from '../../support/errors.ts'
import { checkLimit } from '../../support/limits.ts'
import { escapeRegExp, matchAt } from '../../support/text.ts'
import { parseDigits, digitsToText, shifted } from '../digits.ts'
import { divided } from '../exact.ts'
import type { NumberObserver } from '../observer.ts'
import { affixPatterns } from './affixes.ts'
import { COMMA, MARKS, OTHER_GROUPING, PERIOD } from './look-alikes.ts'
import { anyCase, either, formsOf, signSource, sticky, type Form, type Side } from './parse-affixes.ts'
import { hasSymbol, type NumberProperties } from './pattern.ts'
import type { NumberSettings } from './settings.ts'

export interface ParsedNumber {
  value: number
  /** How much of the text was read. */
  used: number
}

/** Matches a decimal separator. If the separator is a comma or a full stop, its Unicode look-alikes match too. */
function decimalExpression(separator: string): RegExp {
  const lookAlikes = [COMMA, PERIOD].find((set) => sticky(set).test(separator)) ?? ''
  return sticky(either(escapeRegExp(separator), lookAlikes))
}

/**
 * Whether groups of digits have the pattern's sizes. The first group may be shorter, and digits without
 * separators always pass. In `12,34,567` the last group has the primary size, and the others the secondary size.
 */
function isWellGrouped(groups: string[], { groupingSize, secondaryGroupingSize }: NumberProperties): boolean {
  if (groups.length === 1) return true
  const secondary = secondaryGroupingSize > 0 ? secondaryGroupingSize : groupingSize
  return groups.every(({ length }, index) => {
    if (index === 0) return length > 0 && length <= secondary
    return length === (index === groups.length - 1 ? groupingSize : secondary)
  })
}

/** Undoes a percent sign or a multiplier, in exact decimal arithmetic. */
function unscaled(number: string, { shift, multiplier }: NumberProperties): number {
  const size = Number(number)
  const isScaled = shift !== 0 || multiplier !== 1
  if (!isScaled || size === 0 || !Number.isFinite(size)) return size
  const exact = shifted(parseDigits(number), -shift)
  return Number(digitsToText(multiplier === 1 ? exact : divided(exact, multiplier)))
}

/**
 * Each `read…` method that gives a boolean tries to consume one part of the number, and says whether it did.
 */
class NumberParser {
  private at = 0
  /** The number so far, without a sign, as text that `Number()` takes. */
  private number: string | undefined
  private hasExponent = false
  /** The keys of the affixes that were read. */
  private readonly found: Record<Side, string> = { prefix: '', suffix: '' }
  /** Why the grouping was wrong. It is reported if no number is found, since it says more than "expected a digit". */
  private groupingError: { reason: string; start: number; end: number } | undefined
  private readonly forms: Form[]
  private readonly isMoney: boolean

  constructor(
    private readonly text: string,
    private readonly settings: NumberSettings,
    private readonly observer: NumberObserver | undefined,
  ) {
    this.isMoney = hasSymbol(affixPatterns(settings), '¤')
    this.forms = formsOf(settings)
  }

  /** Moves past what an expression matches here, and gives that text. It is empty if nothing matches. */
  private take(expression: RegExp | undefined): string {
    if (!expression) return ''
    const found = matchAt(expression, this.text, this.at)?.[0] ?? ''
    this.at += found.length
    return found
  }

  private isAt(expression: RegExp): boolean {
    return matchAt(expression, this.text, this.at) !== null
  }

  private readAffix(): boolean {
    const side = this.number === undefined ? 'prefix' : 'suffix'
    if (this.found[side]) return false
    for (const form of this.forms) {
      // A suffix must belong to the same form as the prefix.
      if (side === 'suffix' && form.prefix.key !== this.found.prefix) continue
      if (!this.take(form[side].expression)) continue
      this.found[side] = form[side].key
      this.observer?.take(side, this.at)
      return true
    }
    return false
  }

  /** Reads digits of any script, and gives them as Latin ones. */
  private readDigits(): string {
    let digits = ''
    while (this.at < this.text.length) {
      const character = String.fromCodePoint(this.text.codePointAt(this.at)!)
      const value = /\p{Nd}/u.test(character) ? digitValue(character) : this.settings.digits.indexOf(character)
      if (value < 0) break
      digits += value
      checkLimit('digits', digits.length)
      this.at += character.length
    }
    return digits
  }

  /** Reads the integer part in its groups. The first separator may be of any sort, and the others must be the same. */
  private readGroups(decimal: RegExp): string[] {
    const groups = [this.readDigits()]
    const { groupingUsed, groupingSize } = this.settings.properties
    if (!groupingUsed || groupingSize <= 0) return groups
    const ownSeparator = this.settings.symbol(
      this.isMoney ? 'MONETARY_GROUPING_SEPARATOR_SYMBOL' : 'GROUPING_SEPARATOR_SYMBOL',
    )
    let separator = sticky(either(escapeRegExp(ownSeparator), COMMA, PERIOD, OTHER_GROUPING))
    // The locale's own grouping separator wins over a decimal separator that looks like it.
    while (this.text.startsWith(ownSeparator, this.at) || !this.isAt(decimal)) {
      const start = this.at
      const taken = this.take(separator)
      if (!taken) break
      const digits = this.readDigits()
      if (!digits) {
        // A trailing separator, as in `12,`, is left unread. In `12,.5` it makes an empty group, which is an error.
        if (this.isAt(decimal)) groups.push('')
        else this.at = start
        break
      }
      groups.push(digits)
      separator = sticky(escapeRegExp(taken))
    }
    return groups
  }

  private readNonFinite(): string | undefined {
    const infinity = either(escapeRegExp(this.settings.symbol('INFINITY_SYMBOL')), '∞')
    if (this.take(sticky(infinity))) return 'Infinity'
    return this.take(sticky(anyCase(this.settings.symbol('NAN_SYMBOL')))) ? 'NaN' : undefined
  }

  private readDecimal(): string | undefined {
    const { properties } = this.settings
    const start = this.at
    const separator = this.settings.symbol(this.isMoney ? 'MONETARY_SEPARATOR_SYMBOL' : 'DECIMAL_SEPARATOR_SYMBOL')
    const decimal = decimalExpression(separator)
    const groups = this.readGroups(decimal)
    const isValid = isWellGrouped(groups, properties)
    if (!isValid && groups[0]) {
      const reason = `digits are grouped in ${properties.groupingSize}s, and the decimal separator is ${describeValue(separator)}`
      this.groupingError = { reason, start, end: this.at }
    }
    const integer = groups.join('')
    const integerEnd = this.at
    const fraction = this.take(decimal) ? this.readDigits() : ''
    if (isValid && (integer || fraction)) {
      this.observer?.take('integer', integerEnd, integer)
      this.observer?.take('fraction', this.at, fraction)
      return `${integer}.${fraction}`
    }
    this.at = start
    return undefined
  }

  private readMantissa(): boolean {
    if (this.number !== undefined) return false
    const nonFinite = this.readNonFinite()
    if (nonFinite) this.observer?.take('nonFinite', this.at, nonFinite)
    this.number = nonFinite ?? this.readDecimal()
    return this.number !== undefined
  }

  private readExponent(): boolean {
    // `readDecimal` always writes a point, so only `Infinity` and `NaN` lack one.
    const hasDigits = this.number?.includes('.')
    if (!hasDigits || this.hasExponent) return false
    const start = this.at
    const symbol = anyCase(this.settings.symbol('EXPONENTIAL_SYMBOL'))
    if (!this.take(sticky(`${symbol}${MARKS}*`))) return false
    const minus = this.take(sticky(signSource(this.settings, '-')))
    if (!minus) this.take(sticky(signSource(this.settings, '+')))
    this.take(sticky(`${MARKS}*`))
    const digits = this.readDigits()
    if (!digits) {
      this.at = start
      return false
    }
    const exponent = minus ? `-${digits}` : digits
    this.number += `e${exponent}`
    this.observer?.take('exponent', this.at, exponent)
    this.hasExponent = true
    return true
  }

  private fail(reason: string, start = this.at, end = start + 1): never {
    this.observer?.fail(reason)
    throw new FormatlabError(
      'invalid-value',
      `NumberFormatter does not read ${describeValue(this.text)}: ${reason}`,
      valueSpan(Math.min(start, this.text.length), Math.min(end, this.text.length)),
    )
  }

  private failWithoutNumber(): never {
    const error = this.groupingError
    if (error) this.fail(error.reason, error.start, error.end)
    return this.fail(this.at < this.text.length ? 'expected a digit' : 'it has no digits')
  }

  /** The form that has both of the affixes that were read. */
  private matchedForm(): Form {
    const withPrefix = this.forms.filter(({ prefix }) => prefix.key === this.found.prefix)
    const form = withPrefix.find(({ suffix }) => suffix.key === this.found.suffix)
    if (form) return form
    if (withPrefix.length > 0) this.fail(`expected ${describeValue(withPrefix.at(-1)!.printed.suffix)}`)
    return this.fail(`it must start with ${describeValue(this.forms.at(-1)!.printed.prefix)}`, 0)
  }

  parse(): ParsedNumber {
    const { properties } = this.settings
    // Direction marks and padding may stand between the parts. After the last part, they do not count as read.
    const ignorable = sticky(either(MARKS, properties.width > 0 ? anyCase(properties.padding) : ''))
    let used = 0
    this.observer?.start(this.text)
    while (true) {
      const hasReadPart = this.readAffix() || this.readMantissa() || this.readExponent()
      if (hasReadPart) used = this.at
      else if (this.take(ignorable)) this.observer?.take('skipped', this.at)
      else break
    }
    const number = this.number ?? this.failWithoutNumber()
    const { negative } = this.matchedForm()
    const size = unscaled(number, properties)
    this.observer?.finish({ negative, used })
    this.observer?.divide(10 ** properties.shift * properties.multiplier)
    return { value: negative ? -size : size, used }
  }
}

export const parseIcuNumber = (text: string, settings: NumberSettings, observer?: NumberObserver): ParsedNumber =>
  new NumberParser(text, settings, observer).parse()
