/** The locale's best pattern for a skeleton such as `yMMMd`, found as ICU's pattern generator finds it. */
import { baseCalendar, FROM_ROOT } from '../../locales/chunk.ts'
import { icu } from '../../patterns/icu.ts'
import { perObject } from '../../support/cache.ts'
import { own } from '../../support/names.ts'
import { fill } from '../../support/text.ts'
import type { DateLocale } from './date-locale.ts'
import { DATE_STYLES, stylePattern } from './styles.ts'

/** The letters of each field, in ICU's order. A letter's place says how far it is from the first. */
const FIELDS = [
  'G',
  'yYurU',
  'Qq',
  'ML',
  'w',
  'W',
  'Eec',
  'D',
  'F',
  'dg',
  'ab B',
  'hK        Hk',
  'm',
  'sA',
  'S',
  'z ZOVXxv',
]
const [YEAR, MONTH, WEEKDAY, PERIOD, HOUR, MINUTE, SECOND, FRACTION] = [1, 3, 6, 10, 11, 12, 13, 14]

/** For each field, its letters, or nothing. */
type Wanted = (string | undefined)[]

interface Candidate {
  pattern: string
  fields: Wanted
  /** The locale lists it for this skeleton, so its widths are meant. */
  isListed?: boolean
}

const fieldOf = (run: string): number => FIELDS.findIndex((letters) => letters.includes(run[0]!))
const runsOf = (pattern: string): string[] =>
  icu.tokenize(pattern).flatMap(({ kind, text }) => (kind === 'field' ? [text] : []))
const isNumeric = (run: string): boolean => /^([yYurwWDFdghKHkmsAS]+|[QqMLec]{1,2})$/.test(run)

/** Numbers are far from names, and widths of one letter are nearer than other letters. */
function rank(run: string): number {
  const away = 16 * (/^[ZOVXx]/.test(run) ? 1 : FIELDS[fieldOf(run)]!.indexOf(run[0]!) - (run[0] === 'v' ? 5 : 0))
  return isNumeric(run) ? 256 + away + run.length : -away - ({ 4: 260, 5: 257, 6: 258 }[run.length] ?? 259)
}

function wantedBy(runs: string[]): Wanted {
  const fields: Wanted = FIELDS.map(() => undefined)
  for (const run of runs) fields[fieldOf(run)] = run
  if (fields[MINUTE] && fields[FRACTION]) fields[SECOND] ??= 's'
  if (fields[HOUR]) fields[PERIOD] = /[hK]/.test(fields[HOUR]) ? (fields[PERIOD] ?? 'a') : undefined
  return fields
}

const keyOf = (fields: Wanted): string => fields.join('')
const baseOf = (fields: Wanted): string =>
  keyOf(fields.map((run) => run && (isNumeric(run) || (run.length < 4 && !/[QqMLec]/.test(run)) ? run[0] : run)))

/** Single fields, the named styles, and then what the locale lists. */
const candidatesOf = perObject((dates: DateLocale): Candidate[] => {
  const { locale, ownCalendar } = dates
  const byKey = new Map<string, Candidate>()
  const styles = DATE_STYLES.flatMap((style) =>
    (['date', 'time'] as const).map((kind) => stylePattern(dates, kind, style).pattern),
  )
  const isNew = (fields: Wanted): boolean =>
    [...byKey.values()].every((other) => other.isListed || baseOf(other.fields) !== baseOf(fields))
  for (const pattern of [...'GyQMwWEDFdaHmsSv', ...styles]) {
    const fields = wantedBy(runsOf(pattern))
    if (isNew(fields)) byKey.set(keyOf(fields), { pattern, fields })
  }
  const { section } = ownCalendar
  const sections =
    section === 'gregorian'
      ? ['skeletons']
      : [
          `skeletons-${baseCalendar(section) === 'gregorian' ? section : baseCalendar(section)}`,
          'skeletons-generic',
          'skeletons',
        ]
  for (const skeleton of new Set(sections.flatMap((name) => locale.keys(name)).sort())) {
    const [pattern, fields] = [
      sections.map((name) => locale.get(name, skeleton)).find((found) => found !== undefined),
      wantedBy(runsOf(skeleton)),
    ]
    if (pattern && (pattern[0] !== FROM_ROOT || isNew(fields)))
      byKey.set(keyOf(fields), { pattern: pattern.slice(pattern[0] === FROM_ROOT ? 1 : 0), fields, isListed: true })
  }
  return [...byKey.values()].sort((a, b) => keyOf(a.fields).charCodeAt(0) - keyOf(b.fields).charCodeAt(0))
})

class Generator {
  private readonly wanted: Wanted
  private readonly hourLetter: string

  constructor(
    private readonly dates: DateLocale,
    skeleton: string,
  ) {
    const { tag, region, supplement } = dates.locale
    this.hourLetter = own(supplement.hours, `${tag.language}_${region}`) ?? own(supplement.hours, region) ?? 'H'
    const spelled = skeleton.replace(/[jC]+|J+/g, ({ 0: letter, length }) => {
      const period = letter === 'J' || length < 3 ? '' : 'a'.repeat(3 + ((length - 1) >> 1))
      return period + (letter === 'J' ? 'H' : this.hourLetter).repeat(2 - (length % 2))
    })
    this.wanted = wantedBy(runsOf(spelled))
  }

  /** The nearest candidate for some of the fields, and those that it lacks. */
  private nearest(fields: number[]): [Candidate, missing: number[], hasMore: boolean] {
    const scored = candidatesOf(this.dates).map((candidate) => {
      const missing = fields.filter((field) => !candidate.fields[field])
      const extra = candidate.fields.filter((run, field) => run && !fields.includes(field)).length
      const apart = fields.reduce(
        (sum, field) =>
          sum + (candidate.fields[field] ? Math.abs(rank(candidate.fields[field]) - rank(this.wanted[field]!)) : 0),
        0,
      )
      return {
        candidate,
        missing,
        extra,
        distance: extra * 65_536 + missing.length * 4096 + apart,
        mask: missing.reduce((bits, field) => bits | (1 << field), 0),
      }
    })
    const best = scored.reduce((a, b) =>
      b.distance < a.distance || (b.distance === a.distance && b.mask > a.mask) ? b : a,
    )
    return [best.candidate, best.missing, best.extra > 0]
  }

  private adjustedRun(run: string, { fields, isListed }: Candidate): string {
    const field = fieldOf(run)
    const asked = this.wanted[field]
    if (!asked) return run
    const length = asked[0] === 'E' ? Math.max(3, asked.length) : asked.length
    const listed = isListed && !/[ce]/.test(asked) ? fields[field] : undefined
    const keepsWidth =
      [HOUR, MINUTE, SECOND].includes(field) ||
      (listed !== undefined && (listed.length === length || isNumeric(listed) !== isNumeric(run)))
    let letter = [HOUR, MONTH, WEEKDAY].includes(field) || (field === YEAR && asked[0] !== 'Y') ? run[0]! : asked[0]!
    if (field === HOUR && /[hK]/.test(asked) === /[hK]/.test(this.hourLetter)) letter = this.hourLetter
    const count = keepsWidth ? run.length : length
    return (letter === 'E' && count < 3 ? 'e' : letter).repeat(count)
  }

  private adjusted(candidate: Candidate, withFraction = false): string {
    const fraction = withFraction ? this.dates.locale.get('numbers', 'decimal')! + this.wanted[FRACTION] : ''
    return icu
      .tokenize(candidate.pattern)
      .map(({ kind, text }) =>
        kind === 'field' ? this.adjustedRun(text, candidate) + (text[0] === 's' ? fraction : '') : text,
      )
      .join('')
  }

  /** What the nearest pattern lacks is added to it. */
  private appending(fields: number[]): string {
    if (fields.length === 0) return ''
    const [first, lacking] = this.nearest(fields)
    const withFraction = lacking.includes(FRACTION) && fields.includes(SECOND) && !lacking.includes(SECOND)
    let [pattern, missing] = [
      this.adjusted(first, withFraction),
      lacking.filter((field) => field !== FRACTION || !withFraction),
    ]
    while (missing.length > 0) {
      const [next, rest] = this.nearest(missing)
      const added = missing.findLast((field) => !rest.includes(field))
      if (added === undefined) break
      const letter = { [HOUR]: 'H', 15: 'v' }[added] ?? FIELDS[added]![0]!
      pattern = fill(this.dates.locale.get('appended', letter) ?? '{0} {1}', pattern, this.adjusted(next))
      missing = rest
    }
    return pattern
  }

  best(): string {
    const fields = this.wanted.flatMap((run, field) => (run ? [field] : []))
    const [candidate, missing, hasMore] = this.nearest(fields)
    if (missing.length === 0 && !hasMore) return this.adjusted(candidate)
    const [date, time] = [
      this.appending(fields.filter((field) => field < PERIOD)),
      this.appending(fields.filter((field) => field >= PERIOD)),
    ]
    if (!date || !time) return date + time
    const month = this.wanted[MONTH]?.length
    const style =
      this.dates.locale.quirks.oneSkeletonGlue || month === 3 ? 2 : month !== 4 ? 3 : this.wanted[WEEKDAY] ? 0 : 1
    return fill(this.dates.get<string[]>('glue', this.dates.ownCalendar)![style]!, time, date)
  }
}

export const skeletonPattern = (dates: DateLocale, skeleton: string): string => new Generator(dates, skeleton).best()
