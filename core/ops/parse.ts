/** The instant that `DateTime::createFromFormat()` reads, or a strict `IntlDateFormatter` that must use up the text. */
import { phpLiteral, phpString } from '../config/php-source.ts'
import { parseIcu } from '../dates/icu/parse.ts'
import { customPattern } from '../dates/icu/styles.ts'
import { parsePhp } from '../dates/php/parse.ts'
import { printPhp } from '../dates/php/print.ts'
import { UTC } from '../dates/zones/php-zones.ts'
import type { Server } from '../formatter/server.ts'
import { asString, type Value } from '../formatter/values.ts'
import { needs, needsDialect, rawConfig, type Op } from './op.ts'
import { DatePattern } from './parts/date-pattern.ts'
import { DateValue, LocaleUse, type Parsed } from './parts/parts.ts'
import { sceneOf } from './parts/scene.ts'
import { barePattern } from './parts/written-pattern.ts'
import { dateFormatterCode, zoneCode } from './php-code.ts'

interface Input {
  dialect: 'php' | 'icu'
  pattern: string
  value: Value
}

function read({ dialect, pattern, value }: Input, server: Server): Parsed {
  if (dialect === 'php') return parsePhp(pattern, asString(value), server.readingIn(server.timeZone))
  const { dates, icuZones, now } = server
  return parseIcu(dates, customPattern(dates, pattern), asString(value), { zone: icuZones.get(server.timeZone), now })
}

export const parse: Op<Input> = {
  check(fields) {
    needsDialect(fields, ['php', 'icu'])
    needs(fields, 'pattern', 'value')
  },

  run: (input, { server }) => printPhp('Y-m-d\\TH:i:s.u\\Z', read(input, server).instant, UTC),

  written: barePattern,

  parts(input, setup, result) {
    const scene = sceneOf(setup, input.dialect !== 'php', result)
    const datePattern = new DatePattern(scene, barePattern(input)!, false)
    const parsed = result === undefined ? undefined : read(input, setup.server)
    return {
      datePattern,
      dateValue: new DateValue(scene, input.value, datePattern, undefined, parsed),
      locale: new LocaleUse(scene, input.value),
    }
  },

  php: ({ dialect, pattern, value }, config) =>
    dialect === 'php'
      ? `$date = DateTime::createFromFormat(${phpString(pattern)}, ${phpLiteral(value)}, ${zoneCode(config)});\n`
      : `${dateFormatterCode(pattern, config)}$formatter->setLenient(false);\n$timestamp = $formatter->parse(${phpLiteral(value)});\n`,

  raw: ({ dialect, pattern, value }, setup) => ({
    op: 'parse',
    dialect,
    pattern,
    value: value as string,
    config: rawConfig(setup),
  }),
}
