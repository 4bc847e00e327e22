/**
 * The locale's best pattern for a skeleton. A skeleton such as `yMMMd` names fields, but not their order or
 * punctuation.
 *
 * Mirrors `DateTimePatternGenerator::getBestPattern()`:
 * https://github.com/unicode-org/icu/blob/release-72-1/icu4c/source/i18n/dtptngen.cpp
 */
import { icu } from '../../patterns/icu.ts'
import { fill } from '../../support/text.ts'
import type { DateLocale } from './date-locale.ts'
import {
  canonicalLetter,
  fieldOf,
  fieldsOf,
  isHour12,
  isNumeric,
  nearestPattern,
  skeletonOf,
  type Candidate,
  type Field,
  type Match,
  type Skeleton,
} from './skeleton-match.ts'
import { DATE_STYLES, type DateStyle } from './styles.ts'

const TIME_FIELDS: Field[] = ['period', 'hour', 'minute', 'second', 'fraction', 'zone']
/** The locale's pattern decides the width of these fields, whatever the skeleton asks for. */
const KEEP_WIDTH: Field[] = ['hour', 'minute', 'second']
/** The locale's pattern decides the letter of these fields, such as `M` or `L` for the month. */
const KEEP_LETTER: Field[] = ['month', 'weekday', 'hour']

/**
 * Spells out `j`, `C` and `J`, which stand for the locale's own hour. An even count pads the hour, and each pair after
 * the first widens the day period: where the hour is `h`, `jj` gives `hh` and `jjj` gives `aaaah`. Mirrors
 * `mapSkeletonMetacharacters()`.
 */
function expandHour(run: string, hourLetter: string): string {
  const digits = run.length % 2 === 0 ? 2 : 1
  if (run.startsWith('J')) return 'H'.repeat(digits)
  const extraPairs = Math.floor((run.length - 1) / 2)
  const period = extraPairs > 0 ? 'a'.repeat(3 + extraPairs) : ''
  return period + hourLetter.repeat(digits)
}

class PatternGenerator {
  private readonly wanted: Skeleton
  private readonly hourLetter: string

  constructor(
    private readonly dates: DateLocale,
    skeleton: string,
  ) {
    this.hourLetter = dates.hourLetter()
    this.wanted = skeletonOf(skeleton.replace(/[jC]+|J+/g, (run) => expandHour(run, this.hourLetter)))
  }

  private nearest(fields: Field[]): Match {
    return nearestPattern(this.dates, this.wanted, fields)
  }

  private adjustedLetter(field: Field, run: string, wantedRun: string): string {
    if (field === 'hour' && isHour12(wantedRun) === isHour12(this.hourLetter)) return this.hourLetter
    const keepsLetter = KEEP_LETTER.includes(field) || (field === 'year' && !wantedRun.startsWith('Y'))
    return keepsLetter ? run[0]! : wantedRun[0]!
  }

  private adjustedCount(field: Field, run: string, wantedRun: string, candidate: Candidate): number {
    if (KEEP_WIDTH.includes(field)) return run.length
    // `E` and `EE` mean the same as `EEE`.
    const wantedCount = wantedRun.startsWith('E') ? Math.max(3, wantedRun.length) : wantedRun.length
    const listedRun = candidate.skeleton[field]
    if (!candidate.isListed || !listedRun || /[ce]/.test(wantedRun)) return wantedCount
    // The pattern's width is deliberate if the locale lists the pattern for exactly this count, or if the pattern has a
    // number where its skeleton has a name, or the reverse.
    const isDeliberate = listedRun.length === wantedCount || isNumeric(listedRun) !== isNumeric(run)
    return isDeliberate ? run.length : wantedCount
  }

  /**
   * Changes one run of letters, such as `MMM`, in a candidate's pattern to the letter and width that were asked for.
   * Mirrors `adjustFieldTypes()`.
   */
  private adjustedRun(run: string, candidate: Candidate): string {
    const field = fieldOf(run)
    const wantedRun = field && this.wanted[field]
    if (!wantedRun) return run
    const letter = this.adjustedLetter(field, run, wantedRun)
    const count = this.adjustedCount(field, run, wantedRun, candidate)
    const isWeekdayNumber = letter === 'E' && count < 3
    return (isWeekdayNumber ? 'e' : letter).repeat(count)
  }

  private adjustedPattern(candidate: Candidate, afterSeconds = ''): string {
    let pattern = ''
    for (const { kind, text } of icu.tokenize(candidate.pattern)) {
      pattern += kind === 'field' ? this.adjustedRun(text, candidate) : text
      if (kind === 'field' && text.startsWith('s')) pattern += afterSeconds
    }
    return pattern
  }

  /**
   * Takes the nearest pattern for some fields, and appends the fields that this pattern lacks. Mirrors
   * `getBestAppending()`.
   */
  private withAppended(fields: Field[]): string {
    if (fields.length === 0) return ''
    const { locale } = this.dates
    const first = this.nearest(fields)
    let { missing } = first
    let fraction = ''
    // A fraction is not appended. It follows the seconds, after the decimal separator.
    const hasSeconds = fields.includes('second') && !missing.includes('second')
    if (hasSeconds && missing.includes('fraction')) {
      fraction = locale.get('numbers', 'decimal')! + this.wanted.fraction
      missing = missing.filter((field) => field !== 'fraction')
    }
    let pattern = this.adjustedPattern(first.candidate, fraction)
    while (missing.length > 0) {
      const next = this.nearest(missing)
      const added = missing.findLast((field) => !next.missing.includes(field))
      if (!added) break
      const template = locale.get('appended', canonicalLetter(added)) ?? '{0} {1}'
      pattern = fill(template, pattern, this.adjustedPattern(next.candidate))
      missing = next.missing
    }
    return pattern
  }

  /**
   * Picks the style whose glue joins the date and the time. A glue is a template such as `{1} 'at' {0}`. The width of
   * the month decides.
   */
  private glueStyle(): DateStyle {
    const monthCount = this.wanted.month?.length
    if (monthCount === 3 || this.dates.locale.quirks.oneSkeletonGlue) return 'medium'
    if (monthCount !== 4) return 'short'
    return this.wanted.weekday ? 'full' : 'long'
  }

  bestPattern(): string {
    const fields = fieldsOf(this.wanted)
    const { candidate, missing, hasExtraFields } = this.nearest(fields)
    if (missing.length === 0 && !hasExtraFields) return this.adjustedPattern(candidate)
    const date = this.withAppended(fields.filter((field) => !TIME_FIELDS.includes(field)))
    const time = this.withAppended(fields.filter((field) => TIME_FIELDS.includes(field)))
    if (!date || !time) return date + time
    const glues = this.dates.get<string[]>('glue', this.dates.ownCalendar)!
    return fill(glues[DATE_STYLES.indexOf(this.glueStyle())]!, time, date)
  }
}

export const skeletonPattern = (dates: DateLocale, skeleton: string): string =>
  new PatternGenerator(dates, skeleton).bestPattern()
