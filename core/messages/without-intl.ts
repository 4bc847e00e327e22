/** A typed pattern as Yii's own fallback prints it. */
import { floatToString, isNumeric, isPhpInteger, numberFormat } from '../numbers/php/number.ts'
import { FormatlabError, patternSpan, describeValue } from '../support/errors.ts'
import { checkLimit } from '../support/limits.ts'
import { own } from '../support/names.ts'
import { ParseError } from './icu-syntax.ts'
import { branchesOf, isGroup, split, trimmed, whole, type Branch, type Group, type Slice } from './outline.ts'
import { asFloat, asText, type MessageHost, type Params } from './params.ts'
import type { Trace } from './with-intl.ts'

const INTL_ONLY = ['date', 'time', 'spellout', 'ordinal', 'duration', 'choice', 'selectordinal']

const needsIntl = (message: string, { start, end }: Slice): FormatlabError =>
  new FormatlabError('needs-intl', `Without intl, Yii ${message}`, patternSpan(start, end))

const isNumber = (value: unknown): boolean =>
  typeof value === 'number' || (typeof value === 'string' && isNumeric(value))
const integerIn = (text: string): number => Math.trunc(asFloat(text, ''))

class Fallback {
  constructor(
    private readonly host: MessageHost,
    private readonly params: Params,
    private readonly trace: Trace | undefined,
  ) {}

  /** `$selector == $value`. */
  private equals(selector: string, value: unknown): boolean {
    if (typeof value === 'boolean') return value === (selector !== '' && selector !== '0')
    if (typeof value === 'number' && this.host.quirks.textComparesAsNumber) return asFloat(selector, '') === value
    return isNumeric(selector) && isNumber(value) ? Number(selector) === Number(value) : selector === value
  }

  private number(group: Group, value: unknown): string {
    const style = group.parts[2] && trimmed(group.parts[2]).text
    if (style !== undefined && style !== 'integer')
      throw needsIntl(`has no number style ${describeValue(style)}`, group)
    if (!isNumber(value))
      throw needsIntl(`prints only numeric values as a number, and ${group.name} is ${describeValue(value)}`, group)
    const [, decimals] = style === undefined ? (/\.(.*)/s.exec(asText(value, group.name)) ?? []) : []
    return numberFormat(Number(value), 0, '.', ',', this.host.quirks) + (decimals === undefined ? '' : `.${decimals}`)
  }

  private select(branches: Branch[], value: unknown): Branch | undefined {
    const selectorOf = ({ selector }: Branch): string => trimmed(selector).text
    return (
      branches.findLast((branch) => this.equals(selectorOf(branch), value)) ??
      branches.find((branch) => selectorOf(branch) === 'other')
    )
  }

  private plural(group: Group, branches: Branch[], value: unknown): [Branch | undefined, hash: string] {
    const selectors = branches.map(({ selector }) => trimmed(selector).text)
    const [first = ''] = selectors
    const gap = first.slice(7).search(/[ \n\r\t]/)
    const offset = first.startsWith('offset:') ? integerIn(first.slice(7, gap < 0 ? -7 : gap + 7)) : 0
    if (first.startsWith('offset:')) selectors[0] = first.slice(gap < 0 ? 1 : gap + 8).trim()
    if (
      !isNumber(value) &&
      typeof value !== 'boolean' &&
      selectors.some((selector) => selector === 'one' || selector === 'other')
    )
      throw needsIntl(`subtracts from ${group.name}, which fails for ${describeValue(value)}`, group)
    const count = Number(value) - offset
    const isInteger = typeof value === 'number' && isPhpInteger(value)
    const match = selectors.findLastIndex((selector) =>
      selector[0] === '=' ? isInteger && integerIn(selector.slice(1)) === value : selector === 'one' && count === 1,
    )
    const staysInteger = isInteger || /^\s*[+-]?\d{1,18}\s*$/.test(String(value))
    return [
      branches[match < 0 ? selectors.indexOf('other') : match],
      staysInteger ? String(count) : floatToString(count),
    ]
  }

  private group(group: Group, hash: string | undefined): string {
    const { name, type = 'none', start } = group
    const value = own(this.params, name) ?? null
    if (value === null) return group.text.replaceAll('#', hash ?? '#')
    if (INTL_ONLY.includes(type)) throw needsIntl(`has no type ${type}`, group)
    if (type === 'number') return this.number(group, value)
    if (type === 'none' && value !== false) return asText(value, name)
    const branches = type === 'select' || type === 'plural' ? branchesOf(group) : undefined
    const [branch, count] = !branches
      ? []
      : type === 'select'
        ? [this.select(branches, value)]
        : this.plural(group, branches, value)
    if (!branch) throw new ParseError('syntax', 'Yii finds nothing to print here', start)
    this.trace?.taken.push(branch.body.start - 1)
    // The outermost plural has replaced every # by now.
    return this.message(branch.body, hash ?? count)
  }

  message(stretch: Slice, hash?: string): string {
    const pieces = split(stretch)
    if (typeof pieces === 'number') throw new ParseError('syntax', 'The braces do not come out even', pieces)
    let text = ''
    for (const piece of pieces) {
      text += isGroup(piece) ? this.group(piece, hash) : piece.text.replaceAll('#', hash ?? '#')
      checkLimit('value', text.length, 'The message')
    }
    return text
  }
}

export function printWithoutIntl(
  host: MessageHost,
  pattern: string,
  params: Params,
  trace?: Trace,
): string | ParseError {
  try {
    return new Fallback(host, params, trace).message(whole(pattern))
  } catch (error) {
    if (error instanceof ParseError) return error
    throw error
  }
}
