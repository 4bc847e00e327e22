/** What stands around a printed number in the Playground. */
import { settingsOf } from '../advice/numbers/values.ts'
import type { Case, Reply } from '../cases/case.ts'
import { errorOf, evaluate, setupFor } from '../evaluate.ts'
import { plain } from '../numbers/digits.ts'
import { affixesOf } from '../numbers/icu/affixes.ts'
import { separatorsOf } from '../numbers/icu/print.ts'
import { readIcuNumber } from '../numbers/icu/read.ts'
import { NumberSettings } from '../numbers/icu/settings.ts'
import { digitCounts, usesSignificant } from '../numbers/icu/to-pattern.ts'
import { patternSettings } from '../ops/render.ts'
import { opOf } from '../ops/table.ts'
import type { Token } from '../patterns/dialect.ts'
import { icuNumber } from '../patterns/icu-number.ts'
import { attempt } from '../support/errors.ts'
import { describeToken, type ExplainedToken } from './explain.ts'
import { asIntlNumberFormat, asNumberFormat, asPattern, type NumberCode } from './number-code.ts'

export interface NumberDetails {
  /** For one of Yii's formats, the pattern that its style and options come to. */
  pattern?: NumberCode & { currencyCode?: string }
  php: NumberCode
  intl: NumberCode
  tokens: ExplainedToken[]
}

const plural = (count: number, what: string): string => `${count} ${what}${count === 1 ? '' : 's'}`

/** The pattern's runs, each with its piece of the output. Padding has no run of its own, and shows in the digits. */
function tokensOf(pattern: string, settings: NumberSettings, output: string): ExplainedToken[] {
  const negative = affixesOf(settings, true)
  const isNegative =
    output.startsWith(negative.prefix) &&
    output.endsWith(negative.suffix) &&
    JSON.stringify(negative) !== JSON.stringify(affixesOf(settings, false))
  const { prefix, suffix } = affixesOf(settings, isNegative)
  const fits = output.startsWith(prefix) && output.endsWith(suffix)
  const [decimal] = separatorsOf(settings)
  const [digits = '', exponent] = output
    .slice(prefix.length, output.length - suffix.length)
    .trim()
    .split(settings.properties.exponentDigits > 0 ? settings.symbol('EXPONENTIAL_SYMBOL') : '\0')
  const [integer, fraction] = decimal ? digits.split(decimal) : [digits]
  const { minInteger, least, most, first } = digitCounts(settings)

  const runs: { token: Token; part: 'affix' | 'integer' | 'point' | 'fraction' | 'exponent'; isUsed: boolean }[] = []
  const tokens = icuNumber.tokenize(pattern)
  const border = tokens.findIndex(({ kind, text }) => kind === 'field' && text === ';')
  for (const [index, token] of tokens.entries()) {
    const [last, text] = [runs.at(-1), token.kind === 'field' ? token.text : '']
    const inDigits = last !== undefined && last.part !== 'affix'
    const part =
      (text === 'E' && inDigits) || (last?.part === 'exponent' && /^[0+]$/.test(text))
        ? 'exponent'
        : text === '.'
          ? 'point'
          : !/^[\d#@,]$/.test(text)
            ? 'affix'
            : last?.part === 'point' || last?.part === 'fraction'
              ? 'fraction'
              : 'integer'
    // The digits are always the first half's; the text around them is that of the value's sign.
    const inFirst = border < 0 || index < border
    if (part !== 'affix' && last?.part === part) last.token = { ...last.token, text: last.token.text + text }
    else
      runs.push({
        token,
        part,
        isUsed: index !== border && (part === 'affix' && border >= 0 ? inFirst !== isNegative : inFirst),
      })
  }
  const symbolText = ({ kind, text, value }: Token): string | undefined => {
    if (kind === 'literal' || text === 'E') return value
    const alone = attempt(() =>
      Object.assign(new NumberSettings(settings.locale, { pattern: `${text}0` }), {
        currency: settings.currency,
        symbols: settings.symbols,
      }),
    )
    return text === '*' || text === '¤¤¤' ? undefined : alone && affixesOf(alone, false).prefix
  }
  const pieces = {
    integer: [
      'day',
      integer,
      usesSignificant(settings.properties)
        ? 'the significant digits'
        : `the integer, of at least ${plural(minInteger, 'digit')}${first ? `, in groups of ${first}` : ''}`,
    ],
    point: ['other', fraction === undefined ? '' : decimal, 'the locale’s decimal separator'],
    fraction: [
      'month',
      fraction ?? '',
      least === most ? plural(most, 'decimal') : `${least} to ${plural(most, 'decimal')}`,
    ],
    exponent: ['hour', exponent && settings.symbol('EXPONENTIAL_SYMBOL') + exponent, 'the power of ten'],
  } as const
  return runs.map(({ token, part, isUsed }): ExplainedToken => {
    if (part === 'affix') return { ...describeToken(icuNumber, token), output: isUsed ? symbolText(token) : '' }
    const [group, piece, means] = pieces[part]
    const whole = part === 'integer' && usesSignificant(settings.properties) ? digits : piece
    return {
      text: token.text,
      kind: 'field',
      group,
      means: isUsed ? means : 'ignored: the first half gives the digits',
      output: !isUsed ? '' : fits ? whole : undefined,
    }
  })
}

/** `undefined` unless a `NumberFormatter` prints the case. */
export async function explainNumber(question: Case): Promise<NumberDetails | undefined> {
  const { result } = await evaluate(question, { advice: false })
  const number =
    typeof result === 'string'
      ? opOf(question).parts(question, await setupFor(question.config), result).number
      : undefined
  const settings = number && settingsOf(number)
  if (!settings) return undefined
  const pattern = number.pattern === undefined ? { ...asPattern(settings), currencyCode: settings.currency } : undefined
  const tokens = attempt(() => tokensOf(number.pattern ?? pattern!.code, settings, number.output).slice(0, 120)) ?? []
  return { pattern, php: asNumberFormat(settings), intl: asIntlNumberFormat(settings), tokens }
}

/** As `unformat` reads a number, for a bare pattern. */
export async function readByPattern({ pattern = '', config }: Case, text: string): Promise<Reply> {
  try {
    return {
      result: plain(readIcuNumber(text, patternSettings(pattern, (await setupFor(config)).server))),
      warnings: [],
    }
  } catch (error) {
    return { error: errorOf(error), warnings: [] }
  }
}
