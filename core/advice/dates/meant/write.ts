/** Writes a reading in the pattern's own dialect, and changes no more of the text than it must. */
import { exactParts, nearestToken, tokensFor } from '../../../convert/matching.ts'
import { icu } from '../../../patterns/icu.ts'
import { php } from '../../../patterns/php.ts'
import type { Field } from '../../../patterns/units.ts'
import type { Reading, Written } from './readings.ts'
import type { BareText } from './runs.ts'
import { roleOf, type ReadRun } from './sense.ts'

const DIALECTS = { php, icu }

export interface Rewritten {
  text: string
  /** False where the dialect has only something near a field. */
  isExact: boolean
}

const withField = (run: ReadRun, field: Field): ReadRun => ({ ...run, field, isSlip: true })

/** AM or PM, and not the letter of the hour, says whether the clock counts to twelve. */
function withClock(reading: Reading): Reading {
  const hasMeridiem = reading.some(({ field }) => roleOf(field) === 'meridiem')
  return reading.map((run) => {
    const { unit, style } = run.field
    const countsToTwelve = unit === 'hour12' || unit === 'hour11'
    if (roleOf(run.field) !== 'hour' || countsToTwelve === hasMeridiem) return run
    return withField(run, { unit: hasMeridiem ? 'hour12' : 'hour23', style })
  })
}

/** A clock prints its minutes and seconds with two digits. ICU may read them with one. */
function withPadding(reading: Reading, prints: boolean): Reading {
  return reading.map((run, index) => {
    const { unit, style } = run.field
    const isOnClock = (unit === 'minute' || unit === 'second') && index > 0 && /^[:.]?$/.test(run.gap)
    const lacksZero = style === 1 && (run.isSlip || (prints && isOnClock))
    return (unit === 'minute' || unit === 'second') && lacksZero ? withField(run, { unit, style: 2 }) : run
  })
}

/** The fields that a reading stands for, once its clock is set right. */
export const settled = (reading: Reading, prints: boolean): Reading => withPadding(withClock(reading), prints)

/** Fields that differ in name alone, as far as anybody who writes a pattern can tell. */
function counterpart(field: Field, dialect: Written['dialect']): Field {
  if (dialect === 'icu' && field.unit === 'meridiem') return { unit: 'meridiem', style: 'upper' }
  return field
}

function spelled(meant: Field, name: Written['dialect']): Rewritten {
  const dialect = DIALECTS[name]
  const field = counterpart(meant, name)
  const parts = exactParts(dialect, field)
  if (!parts) return { text: nearestToken(dialect, field) ?? '', isExact: false }
  const tokens = parts.map((part) => (typeof part === 'string' ? dialect.quote(part) : tokensFor(dialect, part)[0]))
  return { text: tokens.join(''), isExact: true }
}

export function rewrite({ text, dialect }: Written, reading: Reading, texts: BareText[]): Rewritten {
  const changes = [
    ...reading.filter(({ isSlip }) => isSlip).map((run) => ({ ...run, ...spelled(run.field, dialect) })),
    ...texts.map((bare) => ({ ...bare, text: DIALECTS[dialect].quote(bare.text), isExact: bare.isSure })),
  ].sort((a, b) => a.start - b.start)

  let result = ''
  let from = 0
  let isExact = true
  for (const change of changes) {
    result += text.slice(from, change.start) + change.text
    from = change.end
    // A digit or a quote next to a change may be part of it, as in an unknown spelling, or may run into the new quotes.
    const touching = text.charAt(change.start - 1) + text.charAt(change.end)
    const isEntangled = change.text.includes("'")
      ? touching.includes("'")
      : !('isSure' in change) && /\d/.test(touching)
    isExact &&= change.isExact && !isEntangled
  }
  return { text: result + text.slice(from), isExact }
}
