/** Draws new questions of each kind. Text to parse is printed first, and some of it is then damaged. */
import { loadPhpZones } from '../../core/dates/zones/php-zones.ts'
import { evaluate, listLocales, type Case, type Config } from '../../core/index.ts'
import { ICU_LETTERS } from '../../core/patterns/icu.ts'
import { phpFields } from '../../core/patterns/php.ts'
import type { Random } from '../support/random.ts'

const allZones = (await loadPhpZones()).identifiers
/** Each build has the zone rules of its own time, and these zones have not changed since the oldest. */
const SETTLED_ZONES =
  `UTC Europe/Berlin Europe/London Europe/Moscow Europe/Madrid America/New_York America/Chicago America/Los_Angeles
  America/Sao_Paulo America/St_Johns Asia/Tokyo Asia/Kolkata Asia/Kathmandu Asia/Shanghai Australia/Sydney Australia/Lord_Howe
  Pacific/Auckland Africa/Johannesburg`.split(/\s+/)
let zones = allZones
let server: Config = {}
const locales = await listLocales(72)
const words = (text: string) => text.split(' ')
const list = (text: string) => text.split(' ¦ ')

const instant = (r: Random) => (r.chance(0.75) ? r.int(0, 2e9) : r.chance(0.8) ? r.int(-3e9, 6e9) : r.int(-7e10, 3e11))
const glue = (r: Random) => r.pick([' ', '-', '/', ', ', ':', '.', ' | '])
const place = (r: Random) => ({ locale: r.pick(locales), timeZone: r.pick(zones) })
const icuField = (r: Random) => r.pick(ICU_LETTERS).repeat(r.pick([1, 1, 2, 2, 3, 4, 4, 5, 6]))

function number(r: Random) {
  const size = r.pick([
    r.int(0, 30),
    r.int(0, 2e6),
    r.int(0, 9999) / 8,
    r.int(0, 1e7) / 1000,
    r.next() / 100,
    r.int(0, 1e5) / 200,
    r.next() * 10 ** r.int(-8, 17),
  ])
  return r.chance(0.25) && size ? -size : size
}

function damaged(r: Random, text: string) {
  const at = r.int(0, text.length - 1)
  const changes = [
    text.slice(0, -1),
    `${text} x`,
    text.toUpperCase(),
    text.slice(0, at) + text.slice(at + 1),
    text.replace(/\d/, '9'),
    text.replace(' ', '  '),
    text.replace(/\d\d/, '31'),
    text.replace(/(?<!\d)0(?=\d)/, ''),
    text.replace(/[-./,:]/, r.pick([...' /.-,', ', ', ''])),
    text.replace(/\d+(?=\D*$)/, String(r.int(0, 99))),
    r.pick([' ', '+', '-']) + text,
  ]
  const changed = r.pick(changes)
  return r.chance(0.3) && changed.isWellFormed() ? changed : text
}

async function parseOf(
  r: Random,
  dialect: Case['dialect'],
  pattern: string,
  config: object,
  value: number,
  signs = ['', ''],
): Promise<Case> {
  const { result } = await evaluate(
    { op: 'render', dialect, pattern, config: { ...config, ...server }, value },
    { advice: false },
  )
  return { op: 'parse', dialect, pattern: signs[0] + pattern + signs[1], config, value: damaged(r, String(result)) }
}

function numberPattern(r: Random) {
  const body = r.chance(0.15)
    ? r.pick(words('@@ @## @@@# #,#@# @@E0 0.00E0 ##0.##E0 00.###E+00 #E0 #.##E0 .0E0'))
    : r.pick(words('# 0 #,##0 #,##,##0 000 #,#50 #### #,###0 0,000 ##5')) +
      r.pick(['', '', '.', '.0', '.00', '.##', '.0##', '.05', '.25', '.000#'])
  const affix = () =>
    r.pick(['', '', '', '', '¤', '¤¤', '¤¤¤ ', '¤¤¤¤¤', '%', '‰', '+', '-', "'#'", ' kg', "o''c", '('])
  return (
    r.pick(['', '', '', '', '*x', '* ']) + affix() + body + affix() + (r.chance(0.2) ? `;${affix()}#${affix()}` : '')
  )
}

function numberOptions(r: Random) {
  const count = (names: string, most: number) => words(names).map((name) => [name, r.int(0, most)])
  const options = [
    ...count('GROUPING_USED DECIMAL_ALWAYS_SHOWN SIGNIFICANT_DIGITS_USED', 1),
    ...count(
      'MAX_INTEGER_DIGITS MIN_INTEGER_DIGITS INTEGER_DIGITS MAX_FRACTION_DIGITS MIN_FRACTION_DIGITS FRACTION_DIGITS',
      5,
    ),
    ...count('GROUPING_SIZE SECONDARY_GROUPING_SIZE MIN_SIGNIFICANT_DIGITS MAX_SIGNIFICANT_DIGITS ROUNDING_MODE', 6),
    ['MULTIPLIER', r.pick([1, 10, 3, -1, 1000])],
    ['ROUNDING_INCREMENT', r.pick([2, 5, 50])],
    ['FORMAT_WIDTH', r.int(5, 20)],
    ['PADDING_POSITION', r.int(0, 3)],
  ]
  const texts = words('POSITIVE_PREFIX POSITIVE_SUFFIX NEGATIVE_PREFIX NEGATIVE_SUFFIX PADDING_CHARACTER').map(
    (name) => [name, r.pick(['(', '*', '-', '%', '¤'])],
  )
  const symbols = words(
    'DECIMAL_SEPARATOR GROUPING_SEPARATOR PERCENT MINUS_SIGN CURRENCY INTL_CURRENCY MONETARY_SEPARATOR EXPONENTIAL ZERO_DIGIT',
  ).map((name) => [`${name}_SYMBOL`, r.pick(['_', 'Rp', '', '٠'])])
  const some = (entries: unknown[][], most: number) => Object.fromEntries(r.some(0, most, () => r.pick(entries)))
  return {
    numberFormatterOptions: some(options, 3),
    numberFormatterTextOptions: some(texts, 1),
    numberFormatterSymbols: some(symbols, 1),
  }
}

const ABSOLUTE = list(
  'Y-m-d ¦ n/j/Y ¦ n/j/y ¦ j.n.Y ¦ d.m.y ¦ d-m-Y ¦ Y/m/d ¦ Ymd ¦ j F Y ¦ F jS, Y ¦ M j Y ¦ d-M-y ¦ M-d-Y ¦ Y-M-d ¦ D, d M Y ¦ F Y ¦ Y F ¦ Y-m ¦ y-m-d ¦ o-\\WW-N ¦ o\\WW ¦ Y.z ¦ l, jS F Y',
)
const TIMES = list(
  ' ¦  ¦ H:i ¦ H:i:s ¦ g:i A ¦ ga ¦ g.i.s a ¦ H:i:s.u ¦ \\THis ¦ \\n\\o\\o\\n ¦ H:i:s T ¦ H:i e ¦ H:i:sP ¦ H:i:s O ¦ H:i \\G\\M\\T+2',
)
const WHOLE = list(
  'c ¦ r ¦ @U ¦ @U.v ¦ Y-m-d\\TH:i:s.vp ¦ Ymd\\THis ¦ d/M/Y:H:i:s O ¦ Y:m:d H:i:s ¦ D M j H:i:s T Y ¦ YmdHis ¦ D M d Y H:i:s \\G\\M\\TO',
)

function relative(r: Random) {
  const unit = r.pick(
    words('sec seconds min minutes hour hours day days weekday weekdays week weeks fortnight month months year years'),
  )
  const day = r.pick(words('monday Tue wednesday thurs Friday sat sunday'))
  const which = r.pick(words('next last this previous'))
  return r.pick([
    `+${r.int(0, 40)} ${unit}`,
    `+${r.int(0, 9000)} hours`,
    `-${r.int(0, 40)} ${unit}`,
    `${r.int(1, 99)} ${unit} ago`,
    `${which} ${unit}`,
    `${which} ${day}`,
    day,
    `${day} ${which} week`,
    `${r.pick(words('first last'))} day of ${which} month`,
    `${r.pick(words('first second fifth last'))} ${day} of ${which} month`,
    r.pick(words('today midnight tomorrow yesterday noon now')),
    `back of ${r.int(1, 11)}pm`,
  ])
}

const CALENDARS = words(
  'buddhist japanese roc persian islamic islamic-civil islamic-tbla islamic-umalqura hebrew coptic ethiopic ethiopic-amete-alem indian chinese dangi',
)
function icuParse(r: Random) {
  const date = r.pick(
    list(
      "yyyy-MM-dd ¦ d.M.y ¦ dd/MM/yy ¦ d MMMM y ¦ EEEE, MMM d, y ¦ LLLL yyyy ¦ yyyyMMdd ¦ y G MM dd ¦ yyyy-DDD ¦ YYYY-'W'ww-e ¦ QQQ y ¦ E d MMM y",
    ),
  )
  const time = r
    .pick(
      list(
        " ¦  ¦  HH:mm ¦  H:mm:ss ¦  h:mm a ¦  HHmmss ¦ 'T'HH:mm:ssXXX ¦  HH:mm Z ¦  kk:mm VV ¦  HH:mm zzzz ¦  HH:mm z ¦  K:mm B ¦  HH:mm OOOO ¦  HH:mm vvvv ¦  HH:mm v ¦  HH:mm:ss.SSS",
      ),
    )
    .trimEnd()
  return parseOf(r, 'icu', date + time, place(r), r.int(-1e9, 2.2e9))
}

const STYLES = words('short medium long full')

export const KINDS: Record<string, (r: Random) => Case | Promise<Case>> = {
  'render php': (r) => {
    const pattern = r.some(1, 4, () => (r.chance(0.1) ? '\\' : '') + r.pick(Object.keys(phpFields)) + glue(r)).join('')
    return { op: 'render', dialect: 'php', pattern, config: { timeZone: r.pick(zones) }, value: instant(r) }
  },
  'render icu': (r) => ({
    op: 'render',
    dialect: 'icu',
    pattern: r.some(1, 4, () => icuField(r) + glue(r)).join(''),
    config: place(r),
    value: instant(r),
  }),
  'render icu zones': (r) => ({
    op: 'render',
    dialect: 'icu',
    pattern: r.pick(words('z zzzz v vvvv V VV VVV VVVV O OOOO')),
    config: place(r),
    value: instant(r),
  }),
  'render icu-number': (r) => ({
    op: 'render',
    dialect: 'icu-number',
    pattern: numberPattern(r),
    value: number(r),
    config: { locale: r.pick(locales), ...(r.chance(0.3) && { currencyCode: r.pick(words('EUR JPY KWD USD CHF')) }) },
  }),
  'parse php': (r) => {
    const pattern =
      r.pick(list('Y-m-d ¦ d.m.y ¦ n/j/Y ¦ D, d M Y ¦ l jS F Y ¦ Y z ¦ Ymd ¦ X-m-d ¦ M Y')) +
      r.pick(list(' ¦  H:i ¦  G:i:s.u ¦  g:i A ¦  h.i.s a e ¦ \\TH:i:sP ¦  His T ¦  H:i:s.v O')).trimEnd()
    return parseOf(
      r,
      'php',
      r.chance(0.03) ? 'U' : pattern,
      { timeZone: r.pick(zones) },
      instant(r),
      r.pick([
        ['!', ''],
        ['', '|'],
        ['!', '+'],
      ]),
    )
  },
  'parse icu': icuParse,
  'parse icu leniently': async (r) => ({ ...(await icuParse(r)), lenient: true }),
  'parse icu-number': (r) => {
    const config = { locale: r.pick(locales), ...(r.chance(0.3) && { currencyCode: r.pick(words('EUR JPY USD CHF')) }) }
    const usual = r.pick(words('#,##0.### #,##0.00 0.00 #,##,##0.00 ¤#,##0.00 #,##0% 0.00E0 #,##0.00;(#,##0.00)'))
    return parseOf(r, 'icu-number', r.chance(0.6) ? usual : numberPattern(r), config, number(r))
  },
  'free-form text': async (r) => {
    const pattern = r.chance(0.2) ? r.pick(WHOLE) : `${r.pick(ABSOLUTE)} ${r.pick(TIMES).trim()}`
    const { result } = await evaluate(
      {
        op: 'render',
        dialect: 'php',
        pattern,
        config: { timeZone: r.pick(zones) },
        value: r.int(-1e9, 3e9),
      },
      { advice: false },
    )
    // A leading space keeps Yii's own two formats, and numeric text, out of the way.
    const value = ` ${[result, ...r.some(0, 2, () => relative(r))].join(' ')},`
    return { op: 'format', format: ['timestamp'], config: { defaultTimeZone: r.pick(zones) }, value }
  },
  'relative time': (r) => {
    const value = r.int(0, 2e9)
    const reference =
      value +
      r.pick([1, -1]) *
        r.pick([r.int(0, 7200), r.int(80_000, 95_000), r.int(27, 32) * 86_400 + r.int(-4000, 4000), r.int(0, 1e8)])
    return { op: 'format', format: ['relativeTime', reference], config: { timeZone: r.pick(zones) }, value }
  },
  'named styles': (r) => {
    const { locale, timeZone } = place(r)
    const config = {
      locale: r.chance(0.2) ? `${locale.split('-')[0]}-${r.pick(words('US DE BR IN JP'))}` : locale,
      timeZone,
    }
    return { op: 'format', format: [r.pick(words('date time datetime')), r.pick(STYLES)], config, value: r.int(0, 2e9) }
  },
  calendars: (r) => ({
    op: 'format',
    value: r.int(-1e9, 3e9),
    format: [
      r.pick(words('date datetime')),
      r.pick([...STYLES, 'd MMMM y G', 'yyyy/MM/dd', 'u D w Y r', 'yy MMM GGGG QQ', 'U LLLL LL MMMMM']),
    ],
    config: {
      locale: `${r.pick(r.chance(0.5) ? locales : words('ja he fa th ar-SA zh-TW zh ko en'))}@calendar=${r.pick(CALENDARS)}`,
      timeZone: r.pick(zones),
      ...(r.chance(0.8) && { calendar: 'traditional' as const }),
    },
  }),
  'number styles and options': (r) => {
    const name = r.pick(words('decimal percent scientific currency'))
    const currency = name === 'currency' &&
      r.chance(0.7) && { currencyCode: r.pick(words('EUR JPY KWD USD CHF TRY CVE')) }
    const config = { locale: r.pick(locales), ...currency, ...(r.chance(0.7) && numberOptions(r)) }
    return {
      op: 'format',
      format: [name, name !== 'currency' && r.chance(0.4) ? r.int(0, 4) : null],
      config,
      value: number(r),
    }
  },
  'message branches': (r) => {
    const forms = r
      .some(0, 4, () => r.pick(words('zero one two few many =0 =1 =21')))
      .map((form) => `${form}{${form} #}`)
    const other = r.pick(['#', '#', '{0, number, percent}', '{0, number,0.0} #', "'#' it''s #"])
    const offset = r.chance(0.2) ? 'offset:1 ' : ''
    const pattern = r.pick([
      `{0, ${r.pick(words('plural plural selectordinal'))}, ${offset}${forms.join(' ')} other{${other}}}`,
      `{0, choice, 0#none|1≤one|1<{0, number}|${r.int(2, 30)}#many}`,
      `{0, ${r.pick(list('number ¦ number, percent ¦ number, currency ¦ duration ¦ duration,%with-words ¦ spellout,%spellout-ordinal'))}}`,
    ])
    return {
      op: 'message',
      config: place(r),
      pattern,
      params: [r.pick([r.int(0, 25), r.int(0, 9000), r.int(0, 400) / 8])],
    }
  },
  'number skeletons': (r) => {
    const stems = [
      ['', '', '', 'K', 'KK', 'scientific', 'engineering', 'E00'],
      [
        '',
        '',
        '',
        '%',
        '%x100',
        'permille',
        'currency/EUR',
        'currency/JPY',
        'currency/USD unit-width-narrow',
        'currency/CHF unit-width-iso-code',
      ],
      [
        ...['', '', '', '', '', ...words('.00 .0# .## @@# @@@ precision-integer precision-increment/0.05')],
        ...words('.00/w @@@/w .0/@@* .00/@## precision-integer/@@* .00/@@@r .0#/@@#s .00/@@@s/w .0*/@#r'),
      ],
      [
        '',
        '',
        '',
        '',
        'integer-width-trunc',
        'rounding-mode-floor',
        'rounding-mode-half-up',
        ',_',
        ',?',
        '000',
        '+!',
        '+_',
        '+?',
        '()',
      ],
    ]
    return {
      op: 'message',
      config: place(r),
      pattern: `{0, number, ::${stems.map((some) => r.pick(some)).join(' ')}}`,
      params: [number(r) % 1e15],
    }
  },
  'date skeletons': (r) => {
    const date = r.pick([
      '',
      ...words(
        'y yM yMd yMEd yMMM yMMMd yMMMEd yMMMM yMMMMd yMMMMEEEEd Md MEd MMMd MMMMd yyyyMMdd yyMMdd d Ed GyMMMd yQQQ LLLL',
      ),
    ])
    const time = r.pick([...(date ? ['', '', '', ''] : []), ...words('jm jms Hm Hms hm hms j H ms jmz')])
    return { op: 'message', config: place(r), pattern: `{0, date, ::${date}${time}}`, params: [r.int(0, 2e9)] }
  },
  'numbers without intl': (r) => ({
    op: 'format',
    format: [r.pick(words('decimal scientific')), r.int(0, 8)],
    config: { intl: false },
    value: number(r),
  }),
  'spelled numbers': (r) => {
    const value = r.pick([
      r.int(-20, 130),
      r.int(0, 3000),
      r.int(0, 1e7),
      r.int(1, 999) * 10 ** r.int(0, 12),
      r.int(-9999, 99_999) / 100,
      r.int(0, 1e9) / 10 ** r.int(1, 8),
    ])
    return {
      op: 'format',
      format: [r.chance(0.75) ? 'spellout' : 'ordinal'],
      config: { locale: r.pick(locales) },
      value,
    }
  },
}

/** The kinds whose answers PHP's own code gives, and those that ICU gives. */
export const ON_PHP = ['render php', 'parse php', 'free-form text', 'relative time', 'numbers without intl']
// MessageFormatter aborts in the WebAssembly builds, so only the real PHP is asked for messages.
const MESSAGES = ['message branches', 'number skeletons', 'date skeletons']
export const ON_ICU = Object.keys(KINDS).filter((kind) => ![...ON_PHP, ...MESSAGES].includes(kind))

/** `other` is the server, if it is not the usual one. */
export async function drawFrom(kind: string, random: Random, count: number, other?: Config): Promise<Case[]> {
  ;[zones, server] = other ? [SETTLED_ZONES, other] : [allZones, {}]
  const questions: Case[] = []
  while (questions.length < count) {
    const question = await KINDS[kind]!(random)
    // The builds get `B` wrong far in the future.
    const isFaulty = other && kind === 'render php' && question.pattern!.includes('B')
    if (!isFaulty) questions.push({ ...question, config: { ...question.config, ...server } as Config })
  }
  return questions
}
