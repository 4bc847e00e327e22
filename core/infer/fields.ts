/** The fields that an example may be made of, and how each is found in text. Names and digits come from the printers themselves. */
import { DAY, daysFromCivil, type Instant } from '../dates/civil.ts'
import { UTC } from '../dates/zones/php-zones.ts'
import type { Zone } from '../dates/zones/zone.ts'
import { matchAt } from '../support/text.ts'

export type Role =
  | 'weekday'
  | 'quarter'
  | 'year'
  | 'month'
  | 'day'
  | 'suffix'
  | 'hour'
  | 'minute'
  | 'second'
  | 'fraction'
  | 'meridiem'
  | 'zone'
  | 'epoch'
export type DateDialect = 'php' | 'icu'

/** What stands at a place: where it ends, and what it means. */
export type Found = [end: number, value: number | string]

export interface Piece {
  token: string
  role: Role
  form: 'plain' | 'padded' | 'short' | 'long' | 'other'
  /** How rare it is. */
  cost: number
  isTwelve?: boolean
  standsAlone?: boolean
  /** `latin` is the text with its digits as 0 to 9. */
  find: (text: string, latin: string, at: number) => Found[]
}

export type Printer = (pattern: string, instant: Instant, zone: Zone) => string

/** Role, token in PHP and in ICU, count of digits (0 is unpadded), range, cost. */
const NUMBERS: [Role, php: string, icu: string, width: number, least: number, most: number, cost?: number][] = [
  ['year', 'Y', 'yyyy', 4, 1000, 9999],
  ['year', 'y', 'yy', 2, 0, 99, 0.6],
  ['month', 'm', 'MM', 2, 1, 12],
  ['month', 'n', 'M', 0, 1, 12],
  ['day', 'd', 'dd', 2, 1, 31],
  ['day', 'j', 'd', 0, 1, 31],
  ['hour', 'H', 'HH', 2, 0, 23],
  ['hour', 'G', 'H', 0, 0, 23, 0.4],
  ['hour', 'h', 'hh', 2, 1, 12, 0.3],
  ['hour', 'g', 'h', 0, 1, 12],
  ['minute', 'i', 'mm', 2, 0, 59],
  ['minute', '', 'm', 0, 0, 59, 3],
  ['second', 's', 'ss', 2, 0, 59],
  ['second', '', 's', 0, 0, 59, 3],
  ['fraction', 'v', 'SSS', 3, 0, 999],
  ['fraction', 'u', 'SSSSSS', 6, 0, 999_999],
  ['fraction', '', 'SS', 2, 0, 99, 2],
  ['fraction', '', 'S', 1, 0, 9, 2],
  ['epoch', 'U', '', 10, 1e9, 4e9, 1],
]

/** In scripts with letter case, a name does not begin or end inside a word. */
const isInWord = (text: string, at: number): boolean =>
  /^[\p{Ll}\p{Lu}]{2}$/u.test(text.slice(Math.max(0, at - 1), at + 1))

const named =
  (names: string[], first = 0): Piece['find'] =>
  (text, _, at) =>
    names.flatMap((name, index): Found[] =>
      name && text.startsWith(name, at) && !isInWord(text, at) && !isInWord(text, at + name.length)
        ? [[at + name.length, index + first]]
        : [],
    )

const matching =
  (sticky: RegExp): Piece['find'] =>
  (text, _, at) => {
    const [found] = matchAt(sticky, text, at) ?? []
    return found && !isInWord(text, at) && !isInWord(text, at + found.length) ? [[at + found.length, found]] : []
  }

const ZONES: [php: string, icu: string, RegExp, cost: number][] = [
  ['P', 'xxx', /[+-]\d\d:\d\d/y, 0],
  ['O', 'xx', /[+-]\d{4}/y, 0.2],
  ['p', 'XXX', /Z|[+-]\d\d:\d\d/y, 0.5],
  ['T', '', /[A-Z]{3,5}/y, 0.2],
  ['e', 'VV', /UTC|[A-Z]\w+(?:\/[\w+-]+)+/y, 0.5],
  ['', 'O', /GMT[+-]\d\d?(?::\d\d)?/y, 0.5],
  ['', 'OOOO', /GMT[+-]\d\d:\d\d/y, 0.4],
]

export function piecesOf(dialect: DateDialect, print: Printer, zone: Zone): Piece[] {
  const pick = (php: string, icu: string): string => (dialect === 'php' ? php : icu)
  const printed = (token: string, moments: number[], where = UTC): string[] =>
    moments.map((seconds) => print(token, { seconds, micros: 0 }, where))
  const months = Array.from({ length: 12 }, (_, index) => daysFromCivil(2021, index + 1, 15) * DAY)
  // 4 January 1970 was a Sunday.
  const days = Array.from({ length: 7 }, (_, index) => (3 + index) * DAY)
  const names = (
    role: Role,
    token: string,
    form: Piece['form'],
    cost: number,
    moments: number[],
    first = 0,
  ): Piece[] => {
    const all = token ? printed(token, moments) : []
    // Where a month's name is its number and a sign, the number is the plainer way to say it.
    const isNumber = role === 'month' && /^\p{Nd}/u.test(all[0] ?? '')
    return token
      ? [
          {
            token,
            role,
            form,
            cost: cost + (isNumber ? 1.2 : 0),
            standsAlone: token[0] === 'L',
            find: named(all, first),
          },
        ]
      : []
  }
  const zoneNames = ['z', 'zzzz'].map((token): Piece => {
    const all = dialect === 'icu' ? [...new Set(printed(token, months, zone))] : []
    return {
      token,
      role: 'zone',
      form: 'other',
      cost: 0.1,
      find: (...place) => named(all)(...place).map(([end]) => [end, '']),
    }
  })
  return [
    ...NUMBERS.map(([role, php, icu, width, least, most, cost = 0]): Piece => ({
      token: pick(php, icu),
      role,
      form: width ? 'padded' : 'plain',
      cost,
      isTwelve: role === 'hour' && most === 12,
      find: (_, latin, at) =>
        (width ? [width] : [1, 2]).flatMap((length): Found[] => {
          const digits = latin.slice(at, at + length)
          const fits = /^\d+$/.test(digits) && digits.length === length && (width > 0 || String(+digits) === digits)
          return fits && +digits >= least && +digits <= most
            ? [[at + length, role === 'fraction' ? +digits.padEnd(6, '0') : +digits]]
            : []
        }),
    })),
    ...names('month', pick('F', 'MMMM'), 'long', 0, months, 1),
    ...names('month', pick('M', 'MMM'), 'short', 0.1, months, 1),
    ...names('month', pick('', 'LLLL'), 'long', 0, months, 1),
    ...names('month', pick('', 'LLL'), 'short', 0.1, months, 1),
    ...names('weekday', pick('l', 'EEEE'), 'long', 0, days),
    ...names('weekday', pick('D', 'EEE'), 'short', 0.1, days),
    ...[
      ['QQQ', 'short'],
      ['QQQQ', 'long'],
    ].flatMap(([token, form]) =>
      names(
        'quarter',
        pick('', token!),
        form as 'long',
        0.5,
        months.filter((_, index) => index % 3 === 0),
      ),
    ),
    ...names('meridiem', pick('A', 'a'), 'other', 0, [0, DAY * 0.75]),
    ...names('meridiem', pick('a', ''), 'other', 0, [0, DAY * 0.75]),
    { token: pick('S', ''), role: 'suffix' as const, form: 'other' as const, cost: 0, find: matching(/st|nd|rd|th/y) },
    ...ZONES.map(([php, icu, sticky, cost]): Piece => ({
      token: pick(php, icu),
      role: 'zone',
      form: 'other',
      cost,
      find: matching(sticky),
    })),
    ...zoneNames,
  ].filter(({ token }) => token)
}
