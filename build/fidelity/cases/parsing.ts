/** Draws cases that read text by a pattern. Formatlab prints the text first, and some of it is then given a typo. */
import { evaluate, type Case, type Config, type Yii2Config } from '../../../core/index.ts'
import type { Random } from '../../../test/support/random.ts'
import { anyNumber, anyTimestamp, localeAndZone, withBlanks, words, type Drawing } from './drawing.ts'
import { numberPattern } from './numbers.ts'

const LEADING_ZERO = /(?<!\d)0(?=\d)/
const LAST_NUMBER = /\d+(?=\D*$)/
const HALF_OF_SURROGATE_PAIR = /\p{Surrogate}/u

/** Gives three texts in ten a typo, such as a lost character or another separator. */
function withOccasionalTypo(random: Random, text: string): string {
  const at = random.int(0, text.length - 1)
  const mistyped = random.pick([
    text.slice(0, -1),
    `${text} x`,
    text.toUpperCase(),
    text.slice(0, at) + text.slice(at + 1),
    text.replace(/\d/, '9'),
    text.replace(' ', '  '),
    text.replace(/\d\d/, '31'),
    text.replace(LEADING_ZERO, ''),
    text.replace(/[-./,:]/, random.pick([' ', '/', '.', '-', ',', ', ', ''])),
    text.replace(LAST_NUMBER, String(random.int(0, 99))),
    random.pick([' ', '+', '-']) + text,
  ])
  if (!random.chance(0.3)) return text
  // A character that was cut in two cannot be sent to PHP as UTF-8.
  return HALF_OF_SURROGATE_PAIR.test(mistyped) ? text : mistyped
}

type Printing = Pick<Case, 'dialect' | 'pattern' | 'config' | 'value'>

/** Prints a value by a pattern, and makes the case that reads the text back. */
async function readBack(drawing: Drawing, printing: Printing): Promise<Case> {
  const config = { ...drawing.config, ...printing.config } as Config
  const { result } = await evaluate({ op: 'render', ...printing, config }, { advice: false })
  return { op: 'parse', ...printing, value: withOccasionalTypo(drawing.random, String(result)) }
}

const PHP_DATES = ['Y-m-d', 'd.m.y', 'n/j/Y', 'D, d M Y', 'l jS F Y', 'Y z', 'Ymd', 'X-m-d', 'M Y']
const PHP_TIMES = ['', ' H:i', ' G:i:s.u', ' g:i A', ' h.i.s a e', '\\TH:i:sP', ' His T', ' H:i:s.v O']
/** Each pattern gets `!` or `|`, since PHP would otherwise take the missing fields from the clock. */
const PHP_MODIFIERS = [
  { before: '!', after: '' },
  { before: '', after: '|' },
  { before: '!', after: '+' },
]

export async function parsePhpDate(drawing: Drawing): Promise<Case> {
  const { random, zones } = drawing
  const dateAndTime = random.pick(PHP_DATES) + random.pick(PHP_TIMES)
  const pattern = random.chance(0.03) ? 'U' : dateAndTime
  const config = { timeZone: random.pick(zones) }
  const value = anyTimestamp(random)
  const { before, after } = random.pick(PHP_MODIFIERS)
  const input = await readBack(drawing, { dialect: 'php', pattern, config, value })
  return { ...input, pattern: before + pattern + after }
}

const ICU_DATES = [
  ...['yyyy-MM-dd', 'd.M.y', 'dd/MM/yy', 'd MMMM y', 'EEEE, MMM d, y', 'LLLL yyyy', 'yyyyMMdd', 'y G MM dd'],
  ...['yyyy-DDD', "YYYY-'W'ww-e", 'QQQ y', 'E d MMM y'],
]
const ICU_TIMES = withBlanks(2, [
  ...[' HH:mm', ' H:mm:ss', ' h:mm a', ' HHmmss', "'T'HH:mm:ssXXX", ' HH:mm Z', ' kk:mm VV', ' HH:mm zzzz'],
  ...[' HH:mm z', ' K:mm B', ' HH:mm OOOO', ' HH:mm vvvv', ' HH:mm v', ' HH:mm:ss.SSS'],
])

export function parseIcuDate(drawing: Drawing): Promise<Case> {
  const { random } = drawing
  const pattern = random.pick(ICU_DATES) + random.pick(ICU_TIMES)
  const config = localeAndZone(drawing)
  // The timestamps run from 1938 to 2039, which is a little more than the century of a two-digit year.
  return readBack(drawing, { dialect: 'icu', pattern, config, value: random.int(-1e9, 2.2e9) })
}

export async function parseIcuDateLeniently(drawing: Drawing): Promise<Case> {
  return { ...(await parseIcuDate(drawing)), lenient: true }
}

const COMMON_NUMBER_PATTERNS = words('#,##0.### #,##0.00 0.00 #,##,##0.00 ¤#,##0.00 #,##0% 0.00E0 #,##0.00;(#,##0.00)')

export function parseIcuNumber(drawing: Drawing): Promise<Case> {
  const { random, locales } = drawing
  const config: Yii2Config = { locale: random.pick(locales) }
  if (random.chance(0.3)) config.currencyCode = random.pick(words('EUR JPY USD CHF'))
  const commonPattern = random.pick(COMMON_NUMBER_PATTERNS)
  const pattern = random.chance(0.6) ? commonPattern : numberPattern(random)
  return readBack(drawing, { dialect: 'icu-number', pattern, config, value: anyNumber(random) })
}
