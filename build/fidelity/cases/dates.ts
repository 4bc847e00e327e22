/** Draws cases that print dates. */
import type { Case, Yii2Config } from '../../../core/index.ts'
import { ICU_LETTERS } from '../../../core/patterns/icu.ts'
import { phpFields } from '../../../core/patterns/php.ts'
import type { Random } from '../../../test/support/random.ts'
import { anyTimestamp, localeAndZone, recentTimestamp, widerTimestamp, words, type Drawing } from './drawing.ts'

const SEPARATORS = [' ', '-', '/', ', ', ':', '.', ' | ']

/** Joins up to four fields, each with a separator after it. */
function datePattern(random: Random, drawField: (random: Random) => string): string {
  return random.some(1, 4, () => drawField(random) + random.pick(SEPARATORS)).join('')
}

function phpField(random: Random): string {
  const escape = random.chance(0.1) ? '\\' : ''
  return escape + random.pick(Object.keys(phpFields))
}

/** The common widths are listed twice, so that they are drawn more often. */
const ICU_WIDTHS = [1, 1, 2, 2, 3, 4, 4, 5, 6]
const icuField = (random: Random): string => random.pick(ICU_LETTERS).repeat(random.pick(ICU_WIDTHS))

export function renderPhpDate({ random, zones }: Drawing): Case {
  const pattern = datePattern(random, phpField)
  const config = { timeZone: random.pick(zones) }
  return { op: 'render', dialect: 'php', pattern, config, value: anyTimestamp(random) }
}

export function renderIcuDate(drawing: Drawing): Case {
  const { random } = drawing
  const pattern = datePattern(random, icuField)
  return { op: 'render', dialect: 'icu', pattern, config: localeAndZone(drawing), value: anyTimestamp(random) }
}

const ZONE_FIELDS = words('z zzzz v vvvv V VV VVV VVVV O OOOO')

export function renderIcuZone(drawing: Drawing): Case {
  const { random } = drawing
  const pattern = random.pick(ZONE_FIELDS)
  return { op: 'render', dialect: 'icu', pattern, config: localeAndZone(drawing), value: anyTimestamp(random) }
}

const DAY = 86_400

/** Most distances are near the points at which the unit changes: an hour, a day and a month. */
export function relativeTime({ random, zones }: Drawing): Case {
  const value = recentTimestamp(random)
  const direction = random.pick([1, -1])
  const distance = random.pick([
    random.int(0, 7200),
    random.int(80_000, 95_000),
    random.int(27, 32) * DAY + random.int(-4000, 4000),
    random.int(0, 1e8),
  ])
  const reference = value + direction * distance
  return { op: 'format', format: ['relativeTime', reference], config: { timeZone: random.pick(zones) }, value }
}

const STYLES = words('short medium long full')

/** Gives a locale's language another region. ICU has no data for most such pairs, and has to fall back. */
function inAnotherRegion(random: Random, locale: string): string {
  const [language] = locale.split('-')
  return `${language}-${random.pick(words('US DE BR IN JP'))}`
}

export function namedStyle(drawing: Drawing): Case {
  const { random } = drawing
  const config = localeAndZone(drawing)
  if (random.chance(0.2)) config.locale = inAnotherRegion(random, config.locale)
  const name = random.pick(['date', 'time', 'datetime'] as const)
  return { op: 'format', format: [name, random.pick(STYLES)], config, value: recentTimestamp(random) }
}

const CALENDARS = [
  ...words('buddhist japanese roc persian islamic islamic-civil islamic-tbla islamic-umalqura hebrew'),
  ...words('coptic ethiopic ethiopic-amete-alem indian chinese dangi'),
]
const CALENDAR_FORMATS = [...STYLES, 'd MMMM y G', 'yyyy/MM/dd', 'u D w Y r', 'yy MMM GGGG QQ', 'U LLLL LL MMMMM']
/** Half of the cases take one of these locales, which have the most data for other calendars. */
const CALENDAR_LOCALES = words('ja he fa th ar-SA zh-TW zh ko en')

export function otherCalendar({ random, locales, zones }: Drawing): Case {
  const value = widerTimestamp(random)
  const name = random.pick(['date', 'datetime'] as const)
  const format = random.pick(CALENDAR_FORMATS)
  const locale = random.pick(random.chance(0.5) ? locales : CALENDAR_LOCALES)
  const config: Yii2Config = { locale: `${locale}@calendar=${random.pick(CALENDARS)}`, timeZone: random.pick(zones) }
  if (random.chance(0.8)) config.calendar = 'traditional'
  return { op: 'format', format: [name, format], config, value }
}
