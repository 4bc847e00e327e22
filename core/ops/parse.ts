/** What `DateTime::createFromFormat()`, `IntlDateFormatter::parse()` or `NumberFormatter::parse()` reads. */
import { phpLiteral, phpString } from '../config/php-source.ts'
import { customPattern } from '../dates/icu/styles.ts'
import type { Server } from '../formatter/server.ts'
import { explained, icuReader, phpReader, type TextReader } from '../formatter/text-readers.ts'
import { asString, type Value } from '../formatter/values.ts'
import { digitsOfNumber, plain } from '../numbers/digits.ts'
import { parseIcuNumber, type ParsedNumber } from '../numbers/icu/parse.ts'
import { compileNumber } from '../numbers/icu/print.ts'
import { readIcuNumber } from '../numbers/icu/read.ts'
import { floatToString } from '../numbers/php/number.ts'
import { attempt, withHint } from '../support/errors.ts'
import { shownPlainly } from '../support/text.ts'
import { needs, needsDialect, parsedInstant, rawConfig, type Op } from './op.ts'
import { DatePattern } from '../parts/date-pattern.ts'
import { LocaleUse, ReadText, readValue } from '../parts/parts.ts'
import { contextOf } from '../parts/context.ts'
import { barePattern } from '../parts/written-pattern.ts'
import { dateFormatterCode, numberFormatterCode, zoneCode } from './php-code.ts'
import { patternSettings } from './render.ts'

interface Input {
  dialect: 'php' | 'icu' | 'icu-number'
  pattern: string
  value: Value
  /** An `IntlDateFormatter` as it comes. Otherwise it is made strict, and must use up the text. */
  lenient?: boolean
}

const readerOf = ({ dialect, pattern, lenient }: Input, server: Server): TextReader =>
  dialect === 'php'
    ? phpReader(server, pattern, server.timeZone)
    : icuReader(server, customPattern(server.dates, pattern), server.timeZone, lenient)

function readNumber({ pattern, value }: Input, server: Server): ParsedNumber {
  const [text, settings] = [asString(value), patternSettings(pattern, server)]
  return withHint(
    () => parseIcuNumber(text, settings),
    () => {
      const meant = attempt(() => readIcuNumber(text, settings))
      const offer = compileNumber(settings)(meant ?? 1234.5)
      const lead = meant === undefined ? 'It takes text such as' : 'It would take'
      return parseIcuNumber(offer, settings) && `${lead} ${shownPlainly(offer)}`
    },
  )
}

export const parse: Op<Input> = {
  check(fields) {
    needsDialect(fields, ['php', 'icu', 'icu-number'])
    needs(fields, 'pattern', 'value')
  },

  run(input, { server }) {
    if (input.dialect === 'icu-number') {
      const { value } = readNumber(input, server)
      return Number.isFinite(value) ? plain(digitsOfNumber(value)) : floatToString(value)
    }
    const reader = readerOf(input, server)
    return parsedInstant(explained(reader, asString(input.value), reader.read).instant)
  },

  written: barePattern,

  parts(input, setup, result) {
    const [{ value }, { server }] = [input, setup]
    const scene = contextOf(setup, input.dialect !== 'php', result)
    const [locale, written] = [new LocaleUse(scene, value), barePattern(input)]
    if (!written)
      return {
        locale,
        read: result === undefined ? undefined : new ReadText(scene, value, readNumber(input, server).used),
      }
    const datePattern = new DatePattern(scene, written, false)
    const reader = attempt(() => readerOf(input, server))
    const dateValue = reader && readValue(datePattern, value, reader)
    const used = input.dialect === 'icu' ? dateValue?.parsed?.used : undefined
    return { datePattern, dateValue, locale, read: used === undefined ? undefined : new ReadText(scene, value, used) }
  },

  php({ dialect, pattern, value, lenient }, config) {
    const text = phpLiteral(value)
    if (dialect === 'icu-number') return `$number = ${numberFormatterCode(pattern, config)}->parse(${text});\n`
    if (dialect === 'php')
      return `$date = DateTime::createFromFormat(${phpString(pattern)}, ${text}, ${zoneCode(config)});\n`
    return `${dateFormatterCode(pattern, config)}${lenient ? '' : '$formatter->setLenient(false);\n'}$timestamp = $formatter->parse(${text});\n`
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
