/** Writes a reading in the pattern's own dialect, and changes no more of the text than it must. */
import { exactParts, nearestToken, tokensFor } from '../../../convert/matching.ts'
import type { DateDialect } from '../../../patterns/dialect.ts'
import { icu } from '../../../patterns/icu.ts'
import { php } from '../../../patterns/php.ts'
import type { Field } from '../../../patterns/units.ts'
import type { Reading, PatternAsWritten } from './readings.ts'
import { roleOf, UNPADDED, type ReadRun } from './sense.ts'

const DIALECTS = { php, icu }

interface Rewritten {
  text: string
  /** False where the text only comes close to what was meant, as when the dialect lacks a field. */
  isExact: boolean
}

const withField = (run: ReadRun, field: Field): ReadRun => ({ ...run, field, isSlip: true })

/**
 * Makes the hour count to 12 if the reading has AM or PM, and to 24 if not, whichever letter was written for the hour.
 */
function withRightHour(reading: Reading): Reading {
  const hasMeridiem = reading.some(({ field }) => roleOf(field) === 'meridiem')
  return reading.map((run) => {
    const { unit, style } = run.field
    const countsToTwelve = unit === 'hour12' || unit === 'hour11'
    if (roleOf(run.field) !== 'hour' || countsToTwelve === hasMeridiem) return run
    return withField(run, { unit: hasMeridiem ? 'hour12' : 'hour23', style })
  })
}

/** Pads a clock's minutes and seconds to two digits. A pattern that only parses may keep ICU's single `m` and `s`. */
function withPadding(reading: Reading, prints: boolean): Reading {
  return reading.map((run, index) => {
    const { unit, style } = run.field
    const isUnpadded = (unit === 'minute' || unit === 'second') && style === UNPADDED
    if (!isUnpadded) return run
    const isOnClock = index > 0 && ['', ':', '.'].includes(run.gap)
    const needsZero = run.isSlip || (prints && isOnClock)
    return needsZero ? withField(run, { unit, style: 2 }) : run
  })
}

/** Makes a reading's hour agree with its AM or PM, and pads its minutes and seconds. */
export function withRightClock(reading: Reading, prints: boolean): Reading {
  return withPadding(withRightHour(reading), prints)
}

/** Writes a field in a dialect's letters: a month of two digits is `m` in PHP and `MM` in ICU. */
function spell(meant: Field, dialectName: DateDialect): Rewritten {
  const dialect = DIALECTS[dialectName]
  // ICU has only one field for AM or PM, and the locale decides its letter case.
  const isIcuMeridiem = dialectName === 'icu' && meant.unit === 'meridiem'
  const field: Field = isIcuMeridiem ? { unit: 'meridiem', style: 'upper' } : meant
  const parts = exactParts(dialect, field)
  if (!parts) return { text: nearestToken(dialect, field) ?? '', isExact: false }
  const tokens = parts.map((part) => (typeof part === 'string' ? dialect.quote(part) : tokensFor(dialect, part)[0]))
  return { text: tokens.join(''), isExact: true }
}

/** New text for one part of the pattern. */
interface Change extends Rewritten {
  start: number
  end: number
  isField: boolean
}

/** Whether the characters on either side of a change could alter its meaning, so that the fix is only a guess. */
function isEntangled(pattern: string, { text, start, end, isField }: Change): boolean {
  const beside = pattern.charAt(start - 1) + pattern.charAt(end)
  // A quote beside new quotes would run together with them.
  if (text.includes("'")) return beside.includes("'")
  // A digit beside a field may be part of some spelling that is not known here.
  return isField && /\d/.test(beside)
}

/** Writes each slip as the field that it stands for, and escapes each bare text. */
export function rewrite({ text: pattern, dialect, texts }: PatternAsWritten, reading: Reading): Rewritten {
  const slips = reading.filter(({ isSlip }) => isSlip)
  const fieldChanges = slips.map(({ start, end, field }) => ({ start, end, isField: true, ...spell(field, dialect) }))
  const textChanges = texts.map(({ start, end, text, isSure }) => {
    return { start, end, isField: false, text: DIALECTS[dialect].quote(text), isExact: isSure }
  })
  const changes: Change[] = [...fieldChanges, ...textChanges].sort((a, b) => a.start - b.start)

  let result = ''
  let copiedUpTo = 0
  for (const change of changes) {
    result += pattern.slice(copiedUpTo, change.start) + change.text
    copiedUpTo = change.end
  }
  const isExact = changes.every((change) => change.isExact && !isEntangled(pattern, change))
  return { text: result + pattern.slice(copiedUpTo), isExact }
}
