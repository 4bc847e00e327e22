import { attempt } from '../support/errors.ts'
import type { Case } from '../cases/case.ts'
import { renderedInstant } from '../cases/run.ts'
import { calledFormat, effectivePattern, writtenPattern } from '../ops/parts/written-pattern.ts'
import { printPhp } from '../dates/php/print.ts'
import { UTC } from '../dates/zones/php-zones.ts'
import { ClassicDates } from '../formatter/classic/dates.ts'
import { setupFor } from '../evaluate.ts'

/** A question that PHP can answer without Yii. */
export interface RawCase {
  op: 'render' | 'parse'
  dialect: 'php' | 'icu' | 'icu-number'
  pattern: string
  value: string | number
  config: {
    locale: string
    timeZone: string
    icu: 70 | 72 | 74 | 76 | 78
    calendar?: 'traditional'
    currencyCode?: string
  }
}

/** The case with its pattern, instant and zone resolved; `undefined` for a format that has no pattern. */
export async function rawCase(question: Case): Promise<RawCase | undefined> {
  const setup = await setupFor(question.config)
  const { server, engine } = setup
  const { op, dialect, pattern = '', value } = question
  const config: RawCase['config'] = {
    locale: server.locale.name,
    timeZone: server.timeZone,
    icu: server.locale.release,
  }
  if (engine?.config.calendar === 'traditional') config.calendar = 'traditional'
  if (dialect === 'icu-number' && server.config.currencyCode) config.currencyCode = server.config.currencyCode
  if (dialect && (op === 'parse' || (op === 'render' && dialect === 'icu-number')))
    return { op, dialect, pattern, value: value as string, config }

  const written = writtenPattern(question, server.config)
  if (!written || value === null) return undefined
  const input = written.kind && engine?.dates.read(value)
  if (input) config.timeZone = engine!.dates.zoneFor(written.kind!, input)
  const classic = (): ReturnType<typeof renderedInstant> | undefined =>
    attempt(() =>
      new ClassicDates(server, { ...server.config, profile: 'classic' }).read(
        value,
        written.kind!,
        calledFormat(question, server.config)!.args[1] as string | undefined,
      ),
    )
  const instant = input ? input.instant : written.kind ? classic() : renderedInstant(value, server)
  const effective = effectivePattern(written, setup)
  return (
    instant && {
      op: 'render',
      dialect: effective.dialect,
      pattern: effective.pattern,
      value: printPhp('x-m-d\\TH:i:s.u\\Z', instant, UTC),
      config,
    }
  )
}
