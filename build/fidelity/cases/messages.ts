/** Draws ICU messages with one placeholder each. */
import type { Case } from '../../../core/index.ts'
import type { Random } from '../../../test/support/random.ts'
import { anyNumber, localeAndZone, recentTimestamp, withBlanks, words, type Drawing } from './drawing.ts'

const PLURAL_SELECTORS = words('zero one two few many =0 =1 =21')
const OTHER_BRANCHES = ['#', '#', '{0, number, percent}', '{0, number,0.0} #', "'#' it''s #"]
const NUMBER_TYPES = [
  ...['number', 'number, percent', 'number, currency'],
  ...['duration', 'duration,%with-words', 'spellout,%spellout-ordinal'],
]

function pluralPlaceholder(random: Random): string {
  const selectors = random.some(0, 4, () => random.pick(PLURAL_SELECTORS))
  const branches = selectors.map((selector) => `${selector}{${selector} #}`).join(' ')
  const other = random.pick(OTHER_BRANCHES)
  const offset = random.chance(0.2) ? 'offset:1 ' : ''
  const type = random.pick(words('plural plural selectordinal'))
  return `{0, ${type}, ${offset}${branches} other{${other}}}`
}

export function branchingMessage(drawing: Drawing): Case {
  const { random } = drawing
  const pattern = random.pick([
    pluralPlaceholder(random),
    `{0, choice, 0#none|1≤one|1<{0, number}|${random.int(2, 30)}#many}`,
    `{0, ${random.pick(NUMBER_TYPES)}}`,
  ])
  const config = localeAndZone(drawing)
  const amount = random.pick([random.int(0, 25), random.int(0, 9000), random.int(0, 400) / 8])
  return { op: 'message', config, pattern, params: [amount] }
}

const NOTATIONS = withBlanks(3, words('K KK scientific engineering E00'))
const UNITS = withBlanks(3, [
  ...words('% %x100 permille currency/EUR currency/JPY'),
  'currency/USD unit-width-narrow',
  'currency/CHF unit-width-iso-code',
])
const PRECISIONS = withBlanks(5, [
  ...words('.00 .0# .## @@# @@@ precision-integer precision-increment/0.05'),
  ...words('.00/w @@@/w .0/@@* .00/@## precision-integer/@@* .00/@@@r .0#/@@#s .00/@@@s/w .0*/@#r'),
])
const OTHER_STEMS = withBlanks(4, [
  ...words('integer-width-trunc rounding-mode-floor rounding-mode-half-up'),
  ...words(',_ ,? 000 +! +_ +? ()'),
])
/** A double holds every integer below this, so the digits of a param do not depend on how it is converted. */
const PARAM_LIMIT = 1e15

export function numberSkeleton(drawing: Drawing): Case {
  const { random } = drawing
  const config = localeAndZone(drawing)
  const stems = [NOTATIONS, UNITS, PRECISIONS, OTHER_STEMS].map((choices) => random.pick(choices))
  const pattern = `{0, number, ::${stems.join(' ')}}`
  return { op: 'message', config, pattern, params: [anyNumber(random) % PARAM_LIMIT] }
}

const DATE_SKELETONS = withBlanks(1, [
  ...words('y yM yMd yMEd yMMM yMMMd yMMMEd yMMMM yMMMMd yMMMMEEEEd Md MEd MMMd MMMMd'),
  ...words('yyyyMMdd yyMMdd d Ed GyMMMd yQQQ LLLL'),
])
const TIME_SKELETONS = words('jm jms Hm Hms hm hms j H ms jmz')

export function dateSkeleton(drawing: Drawing): Case {
  const { random } = drawing
  const date = random.pick(DATE_SKELETONS)
  const time = random.pick(date ? withBlanks(4, TIME_SKELETONS) : TIME_SKELETONS)
  const pattern = `{0, date, ::${date}${time}}`
  return { op: 'message', config: localeAndZone(drawing), pattern, params: [recentTimestamp(random)] }
}
