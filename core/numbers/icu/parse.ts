/** Reads a number as `NumberFormatter::parse()` does: strict about affixes and groups, and blind to what follows. */
import { digitValue } from '../../locales/digits.ts'
import { FormatlabError, describeValue, valueSpan } from '../../support/errors.ts'
import { checkLimit } from '../../support/limits.ts'
import { escapeRegExp, matchAt } from '../../support/text.ts'
import { parseDigits, plain, shifted } from '../digits.ts'
import { divided } from '../exact.ts'
import { affixesOf, affixPatterns, currencyOf, type Affixes } from './affixes.ts'
import { COMMA, MARKS, MINUS, OTHER_GROUPING, PERCENT, PERIOD, PERMILLE, PLUS } from './look-alikes.ts'
import { hasSymbol, type Affix } from './pattern.ts'
import type { NumberSettings, SymbolName } from './settings.ts'

export interface ParsedNumber {
  value: number
  /** How much of the text was read. */
  used: number
}

const SIGNS: Record<string, [SymbolName, string]> = {
  '-': ['MINUS_SIGN_SYMBOL', MINUS],
  '+': ['PLUS_SIGN_SYMBOL', PLUS],
  '%': ['PERCENT_SYMBOL', PERCENT],
  '‰': ['PERMILL_SYMBOL', PERMILLE],
}

const sticky = (source: string): RegExp => new RegExp(source, 'uy')
const anyCase = (text: string): string =>
  [...text]
    .map((c) => (c.toLowerCase() === c.toUpperCase() ? escapeRegExp(c) : either(c, c.toLowerCase(), c.toUpperCase())))
    .join('')
const either = (...sources: string[]): string => `(?:${sources.filter(Boolean).join('|') || '(?!)'})`

/** The positive or the negative form of the pattern. An expression is missing where the affix is empty. */
interface Form {
  negative: boolean
  printed: Affixes
  /** The affixes as patterns, which tell two forms' apart. */
  keys: string[]
  expressions: (RegExp | undefined)[]
}

/** ICU reads a percent sign or a currency only once, so such a pattern cannot read what it prints. */
function repeatsSign(affix: Affix): boolean {
  const signs = affix.flatMap((part) =>
    typeof part === 'string' || '+-'.includes(part.symbol) ? [] : [part.symbol[0]],
  )
  return new Set(signs).size < signs.length
}

class NumberParser {
  private at = 0
  private number: string | undefined
  private hasExponent = false
  /** The keys of the prefix and the suffix that were read. */
  private readonly found = ['', '']
  private complaint: [reason: string, start: number, end: number] | undefined
  private readonly forms: Form[]
  private readonly isMoney: boolean

  constructor(
    private readonly text: string,
    private readonly settings: NumberSettings,
  ) {
    const affixes = affixPatterns(settings)
    this.isMoney = hasSymbol(affixes, '¤')
    const [positive, negative] = [affixes.slice(0, 2), affixes.slice(2)].map((sides, index): Form => ({
      // A minus sign makes it negative, wherever it stands.
      negative: index === 1 || hasSymbol(sides, '-'),
      printed: affixesOf(settings, index === 1),
      keys: sides.map((affix) => affix.map((part) => (typeof part === 'string' ? part : part.symbol)).join('')),
      expressions: sides.map((affix, side) =>
        repeatsSign(sides.slice(0, side + 1).flat()) ? /(?!)/y : this.expressionOf(affix, side === 0),
      ),
    })) as [Form, Form]
    this.forms = (String(positive.keys) === String(negative.keys) ? [positive] : [positive, negative]).sort(
      (a, b) => b.keys[0]!.length - a.keys[0]!.length || b.keys[1]!.length - a.keys[1]!.length,
    )
  }

  private sign(symbol: string): string {
    const [name, lookAlikes] = SIGNS[symbol]!
    return either(escapeRegExp(this.settings.symbol(name)), lookAlikes)
  }

  private expressionOf(affix: Affix, isPrefix: boolean): RegExp | undefined {
    const { locale } = this.settings
    const code = currencyOf(this.settings)
    const source = affix.map((part) => {
      if (typeof part === 'string') return anyCase(part)
      if (SIGNS[part.symbol]) return this.sign(part.symbol)
      const names = (locale.get('currencyNames', code)?.split('|') ?? []).sort((a, b) => b.length - a.length)
      const currency = either(escapeRegExp(locale.get('currencySymbols', code) ?? ''), ...[code, ...names].map(anyCase))
      // The first name that fits is taken, so the code EUR hides "euros".
      const first = `(?=(${currency}))\\1`
      return isPrefix ? `${first}\u00a0?` : `\u00a0?${first}`
    })
    return source.join('') ? sticky(source.join('')) : undefined
  }

  private take(expression: RegExp | undefined): string | undefined {
    const found = expression && matchAt(expression, this.text, this.at)?.[0]
    this.at += found?.length ?? 0
    return found || undefined
  }

  private affix(): boolean {
    const side = this.number === undefined ? 0 : 1
    return (
      !this.found[side] &&
      this.forms.some(({ keys, expressions }) => {
        if ((side === 1 && keys[0] !== this.found[0]) || !this.take(expressions[side])) return false
        this.found[side] = keys[side]!
        return true
      })
    )
  }

  private digits(): string {
    let digits = ''
    while (this.at < this.text.length) {
      const character = String.fromCodePoint(this.text.codePointAt(this.at)!)
      const value = /\p{Nd}/u.test(character) ? digitValue(character) : this.settings.digits.indexOf(character)
      if (value < 0) break
      checkLimit('digits', (digits += value).length)
      this.at += character.length
    }
    return digits
  }

  /**
   * The digits before the decimal separator, in their groups. The first separator may be any, and the rest are the
   * same.
   */
  private groups(decimal: RegExp, group: string, isGrouped: boolean): string[] {
    const groups = [this.digits()]
    let separator = sticky(either(escapeRegExp(group), COMMA, PERIOD, OTHER_GROUPING))
    while (isGrouped && (this.text.startsWith(group, this.at) || !matchAt(decimal, this.text, this.at))) {
      const start = this.at
      const taken = this.take(separator)
      const digits = taken && this.digits()
      if (!digits) {
        // A separator may end the number, but not stand before the decimal one.
        if (taken && matchAt(decimal, this.text, this.at)) groups.push('')
        else this.at = start
        break
      }
      groups.push(digits)
      separator = sticky(escapeRegExp(taken))
    }
    return groups
  }

  private mantissa(): boolean {
    if (this.number !== undefined) return false
    const { settings, isMoney } = this
    const start = this.at
    if (this.take(sticky(either(escapeRegExp(settings.symbol('INFINITY_SYMBOL')), '∞'))))
      return !!(this.number = 'Infinity')
    if (this.take(sticky(anyCase(settings.symbol('NAN_SYMBOL'))))) return !!(this.number = 'NaN')
    const point = settings.symbol(isMoney ? 'MONETARY_SEPARATOR_SYMBOL' : 'DECIMAL_SEPARATOR_SYMBOL')
    const group = settings.symbol(isMoney ? 'MONETARY_GROUPING_SEPARATOR_SYMBOL' : 'GROUPING_SEPARATOR_SYMBOL')
    const decimal = sticky(either(escapeRegExp(point), [COMMA, PERIOD].find((set) => sticky(set).test(point)) ?? ''))
    const { groupingUsed, groupingSize: last, secondaryGroupingSize } = settings.properties
    const others = secondaryGroupingSize > 0 ? secondaryGroupingSize : last
    const groups = this.groups(decimal, group, groupingUsed && last > 0)
    const fits = ({ length }: string, i: number): boolean =>
      i === 0 ? length > 0 && length <= others : length === (i === groups.length - 1 ? last : others)
    const isSound = groups.length === 1 || groups.every(fits)
    if (!isSound && groups[0])
      this.complaint = [
        `digits are grouped in ${last}s, and the decimal separator is ${describeValue(point)}`,
        start,
        this.at,
      ]
    const fraction = this.take(decimal) ? this.digits() : ''
    if (isSound && groups[0]! + fraction) this.number = `${groups.join('')}.${fraction}`
    else this.at = start
    return this.number !== undefined
  }

  private exponent(): boolean {
    const start = this.at
    if (!this.number?.includes('.') || this.hasExponent) return false
    const symbol = anyCase(this.settings.symbol('EXPONENTIAL_SYMBOL'))
    if (!this.take(sticky(`${symbol}${MARKS}*`))) return false
    const minus = this.take(sticky(this.sign('-')))
    if (!minus) this.take(sticky(this.sign('+')))
    this.take(sticky(`${MARKS}*`))
    const digits = this.digits()
    if (digits) this.number += `e${minus ? '-' : ''}${digits}`
    else this.at = start
    return (this.hasExponent = digits !== '')
  }

  private fail(reason: string, start = this.at, end = start + 1): never {
    throw new FormatlabError(
      'invalid-value',
      `NumberFormatter does not read ${describeValue(this.text)}: ${reason}`,
      valueSpan(Math.min(start, this.text.length), Math.min(end, this.text.length)),
    )
  }

  parse(): ParsedNumber {
    const { width, padding, shift, multiplier } = this.settings.properties
    const filler = sticky(`${either(MARKS, width > 0 ? anyCase(padding) : '')}`)
    let used = 0
    for (let isPart; (isPart = this.affix() || this.mantissa() || this.exponent()) || this.take(filler);)
      if (isPart) used = this.at
    if (this.number === undefined && this.complaint) this.fail(...this.complaint)
    if (this.number === undefined) this.fail(this.at < this.text.length ? 'expected a digit' : 'it has no digits')
    const form = this.forms.find(({ keys }) => String(keys) === String(this.found))
    if (!form) {
      const begun = this.forms.findLast(({ keys }) => keys[0] === this.found[0])
      if (begun) this.fail(`expected ${describeValue(begun.printed.suffix)}`)
      this.fail(`it must start with ${describeValue(this.forms.at(-1)!.printed.prefix)}`, 0)
    }
    const size = Number(this.number)
    const exact =
      size && Number.isFinite(size) && (shift || multiplier !== 1) && shifted(parseDigits(this.number), -shift)
    const value = exact ? Number(plain(multiplier === 1 ? exact : divided(exact, multiplier))) : size
    return { value: form.negative ? -value : value, used }
  }
}

export const parseIcuNumber = (text: string, settings: NumberSettings): ParsedNumber =>
  new NumberParser(text, settings).parse()
