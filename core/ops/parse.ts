/** The op `parse`: what `DateTime::createFromFormat()`, `IntlDateFormatter` or `NumberFormatter` reads, without Yii. */
import * as v from 'valibot'
import { phpLiteral, phpString } from '../config/php-source.ts'
import { serverOf } from '../config/server.ts'
import type { Config } from '../config/types.ts'
import { customPattern } from '../dates/icu/styles.ts'
import type { Server } from '../formatter/server.ts'
import { acceptOrHint, icuReader, phpReader, printablePhp, type TextReader } from '../formatter/text-readers.ts'
import { asString, type Value } from '../formatter/values.ts'
import { digitsOfNumber, digitsToText } from '../numbers/digits.ts'
import { parseIcuNumber, type ParsedNumber } from '../numbers/icu/parse.ts'
import { compileNumber } from '../numbers/icu/print.ts'
import { readIcuNumber } from '../numbers/icu/read.ts'
import type { NumberSettings } from '../numbers/icu/settings.ts'
import { floatToString } from '../numbers/php/number.ts'
import { contextOf } from '../parts/context.ts'
import { DatePattern } from '../parts/date-pattern.ts'
import { LocaleUse, ReadText, readValue } from '../parts/parts.ts'
import { patternSettings } from '../parts/plain-values.ts'
import { barePattern } from '../parts/written-pattern.ts'
import { phpQuirks } from '../releases/quirks.ts'
import { attempt, withHint } from '../support/errors.ts'
import { shownPlainly } from '../support/text.ts'
import type { Op, ServerReader } from './op.ts'
import { codeLines, dateFormatterCode, numberFormatterCode, zoneCode } from './shared/php-code.ts'
import { rawConfig } from './shared/raw-case.ts'
import { caseSchema, plainDialect, present } from './shared/schema.ts'
import { describeAs, parsedInstant } from './shared/wording.ts'

const schema = caseSchema('parse', {
  dialect: plainDialect('parse'),
  pattern: v.string('parse needs a pattern as text'),
  value: present<Value>('parse needs a value'),
})
type ParseCase = v.InferOutput<typeof schema>

const SAMPLE_NUMBER = 1234.5

function dateReader({ dialect, pattern, lenient }: ParseCase, server: Server): TextReader {
  if (dialect === 'php') return phpReader(server, pattern, server.timeZone)
  return icuReader(server, customPattern(server.dates, pattern), server.timeZone, lenient)
}

/** A hint for text that ICU rejects: the same number as ICU would take it, or else a sample. */
function acceptedTextHint(text: string, settings: NumberSettings): string {
  const meant = attempt(() => readIcuNumber(text, settings))
  const offer = compileNumber(settings)(meant ?? SAMPLE_NUMBER)
  // This throws where ICU cannot read its own output, and the error then goes without a hint.
  parseIcuNumber(offer, settings)
  return `${meant === undefined ? 'It takes text such as' : 'It would take'} ${shownPlainly(offer)}`
}

function readNumber({ pattern, value }: ParseCase, server: Server): ParsedNumber {
  const text = asString(value)
  const settings = patternSettings(pattern, server)
  return withHint(
    () => parseIcuNumber(text, settings),
    () => acceptedTextHint(text, settings),
  )
}

/** Describes `NumberFormatter::parse()` as the `ServerReader` of a number that `format` or `render` has printed. */
export function numberParser(config: Config | undefined, pattern: string, text: string): ServerReader {
  return {
    name: 'NumberFormatter::parse()',
    input: { op: 'parse', config: config ?? {}, dialect: 'icu-number', pattern, value: text },
  }
}

/** Even after `setLenient(false)`, `parse()` takes a date with text after it, and only its offset shows that. */
function strictParseCode(textCode: string, config: Config): string[] {
  const length = phpQuirks(serverOf(config).php).parseOffsetInBytes ? 'strlen' : 'mb_strlen'
  return [
    '$formatter->setLenient(false);',
    `$text = ${textCode};`,
    '$offset = 0;',
    '$timestamp = $formatter->parse($text, $offset);',
    `if ($offset < ${length}($text)) $timestamp = false;`,
  ]
}

export const parse: Op<ParseCase> = {
  schema,

  run(input, { server }) {
    if (input.dialect === 'icu-number') {
      const { value } = readNumber(input, server)
      return Number.isFinite(value) ? digitsToText(digitsOfNumber(value)) : floatToString(value)
    }
    const reader = dateReader(input, server)
    return parsedInstant(acceptOrHint(reader, asString(input.value), reader.read).instant)
  },

  parts(input, setup, result) {
    const { value, dialect } = input
    const context = contextOf(setup, { withIntl: dialect !== 'php', result })
    const locale = new LocaleUse(context, { value })
    const pattern = barePattern(input)
    if (!pattern) {
      if (result === undefined) return { locale }
      const { used } = readNumber(input, setup.server)
      return { locale, readText: new ReadText(context, { value, used }) }
    }
    const datePattern = new DatePattern(context, { pattern, prints: false })
    const reader = attempt(() => dateReader(input, setup.server))
    const dateValue = reader && readValue(datePattern, value, reader)
    const used = dialect === 'icu' ? dateValue?.readByPattern?.used : undefined
    const readText = used === undefined ? undefined : new ReadText(context, { value, used })
    return { datePattern, dateValue, locale, readText }
  },

  describe: ({ op, value, dialect, pattern }) => describeAs(value, [op, dialect, pattern]),

  readText(input, { server }) {
    const text = asString(input.value)
    if (input.dialect !== 'icu-number') return dateReader(input, server).read(text)
    return parseIcuNumber(text, patternSettings(input.pattern, server), server.observers?.numbers)
  },

  datePattern: barePattern,

  inverse(input, text) {
    const pattern = input.dialect === 'php' ? printablePhp(input.pattern) : input.pattern
    return { ...input, op: 'render', pattern, value: text }
  },

  phpSnippet({ dialect, pattern, value, lenient }, config) {
    const text = phpLiteral(value)
    if (dialect === 'icu-number') {
      return codeLines(...numberFormatterCode(pattern, config), `$number = $formatter->parse(${text});`)
    }
    if (dialect === 'php') {
      return codeLines(`$date = DateTime::createFromFormat(${phpString(pattern)}, ${text}, ${zoneCode(config)});`)
    }
    const parsing = lenient ? [`$timestamp = $formatter->parse(${text});`] : strictParseCode(text, config)
    return codeLines(dateFormatterCode(pattern, config), ...parsing)
  },

  raw: ({ dialect, pattern, value, lenient }, setup) => ({
    op: 'parse',
    dialect,
    pattern,
    value: value as string,
    ...(lenient && { lenient }),
    config: rawConfig(setup),
  }),
}
