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

/** A Unix timestamp: mostly from 1970 to 2033, sometimes from 1875 to 2160, and seldom thousands of years away. */
function instant(random: Random) {
  if (random.chance(0.75)) return random.int(0, 2e9)
  return random.chance(0.8) ? random.int(-3e9, 6e9) : random.int(-7e10, 3e11)
}

const glue = (random: Random) => random.pick([' ', '-', '/', ', ', ':', '.', ' | '])
const place = (random: Random) => ({ locale: random.pick(locales), timeZone: random.pick(zones) })
const icuField = (random: Random) => random.pick(ICU_LETTERS).repeat(random.pick([1, 1, 2, 2, 3, 4, 4, 5, 6]))

function number(random: Random) {
  const size = random.pick([
    random.int(0, 30),
    random.int(0, 2e6),
    random.int(0, 9999) / 8,
    random.int(0, 1e7) / 1000,
    random.next() / 100,
    random.int(0, 1e5) / 200,
    random.next() * 10 ** random.int(-8, 17),
  ])
  return random.chance(0.25) && size ? -size : size
}

/** Gives three texts in ten a slip, such as a lost character or another separator. */
function damaged(random: Random, text: string) {
  const at = random.int(0, text.length - 1)
  const changes = [
    text.slice(0, -1),
    `${text} x`,
    text.toUpperCase(),
    text.slice(0, at) + text.slice(at + 1),
    text.replace(/\d/, '9'),
    text.replace(' ', '  '),
    text.replace(/\d\d/, '31'),
    text.replace(/(?<!\d)0(?=\d)/, ''),
    text.replace(/[-./,:]/, random.pick([...' /.-,', ', ', ''])),
    text.replace(/\d+(?=\D*$)/, String(random.int(0, 99))),
    random.pick([' ', '+', '-']) + text,
  ]
  const changed = random.pick(changes)
  return random.chance(0.3) && changed.isWellFormed() ? changed : text
}

/** Prints a value by a pattern, and makes a case that parses it back. `modifiers` go around the pattern for parsing. */
async function parseOf(
  random: Random,
  dialect: Case['dialect'],
  pattern: string,
  config: object,
  value: number,
  modifiers = ['', ''],
): Promise<Case> {
  const { result } = await evaluate(
    { op: 'render', dialect, pattern, config: { ...config, ...server }, value },
    { advice: false },
  )
  return {
    op: 'parse',
    dialect,
    pattern: modifiers[0] + pattern + modifiers[1],
    config,
    value: damaged(random, String(result)),
  }
}

function numberPattern(random: Random) {
  const body = random.chance(0.15)
    ? random.pick(words('@@ @## @@@# #,#@# @@E0 0.00E0 ##0.##E0 00.###E+00 #E0 #.##E0 .0E0'))
    : random.pick(words('# 0 #,##0 #,##,##0 000 #,#50 #### #,###0 0,000 ##5')) +
      random.pick(['', '', '.', '.0', '.00', '.##', '.0##', '.05', '.25', '.000#'])
  const affix = () =>
    random.pick(['', '', '', '', '¤', '¤¤', '¤¤¤ ', '¤¤¤¤¤', '%', '‰', '+', '-', "'#'", ' kg', "o''c", '('])
  return (
    random.pick(['', '', '', '', '*x', '* ']) +
    affix() +
    body +
    affix() +
    (random.chance(0.2) ? `;${affix()}#${affix()}` : '')
  )
}

function numberOptions(random: Random) {
  const count = (names: string, max: number) => words(names).map((name) => [name, random.int(0, max)])
  const options = [
    ...count('GROUPING_USED DECIMAL_ALWAYS_SHOWN SIGNIFICANT_DIGITS_USED', 1),
    ...count(
      'MAX_INTEGER_DIGITS MIN_INTEGER_DIGITS INTEGER_DIGITS MAX_FRACTION_DIGITS MIN_FRACTION_DIGITS FRACTION_DIGITS',
      5,
    ),
    ...count('GROUPING_SIZE SECONDARY_GROUPING_SIZE MIN_SIGNIFICANT_DIGITS MAX_SIGNIFICANT_DIGITS ROUNDING_MODE', 6),
    ['MULTIPLIER', random.pick([1, 10, 3, -1, 1000])],
    ['ROUNDING_INCREMENT', random.pick([2, 5, 50])],
    ['FORMAT_WIDTH', random.int(5, 20)],
    ['PADDING_POSITION', random.int(0, 3)],
  ]
  const texts = words('POSITIVE_PREFIX POSITIVE_SUFFIX NEGATIVE_PREFIX NEGATIVE_SUFFIX PADDING_CHARACTER').map(
    (name) => [name, random.pick(['(', '*', '-', '%', '¤'])],
  )
  const symbols = words(
    'DECIMAL_SEPARATOR GROUPING_SEPARATOR PERCENT MINUS_SIGN CURRENCY INTL_CURRENCY MONETARY_SEPARATOR EXPONENTIAL ZERO_DIGIT',
  ).map((name) => [`${name}_SYMBOL`, random.pick(['_', 'Rp', '', '٠'])])
  const some = (entries: unknown[][], max: number) =>
    Object.fromEntries(random.some(0, max, () => random.pick(entries)))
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

function relative(random: Random) {
  const unit = random.pick(
    words('sec seconds min minutes hour hours day days weekday weekdays week weeks fortnight month months year years'),
  )
  const day = random.pick(words('monday Tue wednesday thurs Friday sat sunday'))
  const which = random.pick(words('next last this previous'))
  return random.pick([
    `+${random.int(0, 40)} ${unit}`,
    `+${random.int(0, 9000)} hours`,
    `-${random.int(0, 40)} ${unit}`,
    `${random.int(1, 99)} ${unit} ago`,
    `${which} ${unit}`,
    `${which} ${day}`,
    day,
    `${day} ${which} week`,
    `${random.pick(words('first last'))} day of ${which} month`,
    `${random.pick(words('first second fifth last'))} ${day} of ${which} month`,
    random.pick(words('today midnight tomorrow yesterday noon now')),
    `back of ${random.int(1, 11)}pm`,
  ])
}

const CALENDARS = words(
  'buddhist japanese roc persian islamic islamic-civil islamic-tbla islamic-umalqura hebrew coptic ethiopic ethiopic-amete-alem indian chinese dangi',
)
function icuParse(random: Random) {
  const date = random.pick(
    list(
      "yyyy-MM-dd ¦ d.M.y ¦ dd/MM/yy ¦ d MMMM y ¦ EEEE, MMM d, y ¦ LLLL yyyy ¦ yyyyMMdd ¦ y G MM dd ¦ yyyy-DDD ¦ YYYY-'W'ww-e ¦ QQQ y ¦ E d MMM y",
    ),
  )
  const time = random
    .pick(
      list(
        " ¦  ¦  HH:mm ¦  H:mm:ss ¦  h:mm a ¦  HHmmss ¦ 'T'HH:mm:ssXXX ¦  HH:mm Z ¦  kk:mm VV ¦  HH:mm zzzz ¦  HH:mm z ¦  K:mm B ¦  HH:mm OOOO ¦  HH:mm vvvv ¦  HH:mm v ¦  HH:mm:ss.SSS",
      ),
    )
    .trimEnd()
  return parseOf(random, 'icu', date + time, place(random), random.int(-1e9, 2.2e9))
}

const STYLES = words('short medium long full')

export const KINDS: Record<string, (random: Random) => Case | Promise<Case>> = {
  'render php': (random) => {
    const pattern = random
      .some(1, 4, () => (random.chance(0.1) ? '\\' : '') + random.pick(Object.keys(phpFields)) + glue(random))
      .join('')
    return { op: 'render', dialect: 'php', pattern, config: { timeZone: random.pick(zones) }, value: instant(random) }
  },
  'render icu': (random) => ({
    op: 'render',
    dialect: 'icu',
    pattern: random.some(1, 4, () => icuField(random) + glue(random)).join(''),
    config: place(random),
    value: instant(random),
  }),
  'render icu zones': (random) => ({
    op: 'render',
    dialect: 'icu',
    pattern: random.pick(words('z zzzz v vvvv V VV VVV VVVV O OOOO')),
    config: place(random),
    value: instant(random),
  }),
  'render icu-number': (random) => ({
    op: 'render',
    dialect: 'icu-number',
    pattern: numberPattern(random),
    value: number(random),
    config: {
      locale: random.pick(locales),
      ...(random.chance(0.3) && { currencyCode: random.pick(words('EUR JPY KWD USD CHF')) }),
    },
  }),
  'parse php': (random) => {
    const pattern =
      random.pick(list('Y-m-d ¦ d.m.y ¦ n/j/Y ¦ D, d M Y ¦ l jS F Y ¦ Y z ¦ Ymd ¦ X-m-d ¦ M Y')) +
      random.pick(list(' ¦  H:i ¦  G:i:s.u ¦  g:i A ¦  h.i.s a e ¦ \\TH:i:sP ¦  His T ¦  H:i:s.v O')).trimEnd()
    return parseOf(
      random,
      'php',
      random.chance(0.03) ? 'U' : pattern,
      { timeZone: random.pick(zones) },
      instant(random),
      random.pick([
        ['!', ''],
        ['', '|'],
        ['!', '+'],
      ]),
    )
  },
  'parse icu': icuParse,
  'parse icu leniently': async (random) => ({ ...(await icuParse(random)), lenient: true }),
  'parse icu-number': (random) => {
    const config = {
      locale: random.pick(locales),
      ...(random.chance(0.3) && { currencyCode: random.pick(words('EUR JPY USD CHF')) }),
    }
    const common = random.pick(words('#,##0.### #,##0.00 0.00 #,##,##0.00 ¤#,##0.00 #,##0% 0.00E0 #,##0.00;(#,##0.00)'))
    return parseOf(random, 'icu-number', random.chance(0.6) ? common : numberPattern(random), config, number(random))
  },
  'free-form text': async (random) => {
    const pattern = random.chance(0.2) ? random.pick(WHOLE) : `${random.pick(ABSOLUTE)} ${random.pick(TIMES).trim()}`
    const { result } = await evaluate(
      {
        op: 'render',
        dialect: 'php',
        pattern,
        config: { timeZone: random.pick(zones) },
        value: random.int(-1e9, 3e9),
      },
      { advice: false },
    )
    // A leading space keeps Yii's own two formats, and numeric text, out of the way.
    const value = ` ${[result, ...random.some(0, 2, () => relative(random))].join(' ')},`
    return { op: 'format', format: ['timestamp'], config: { defaultTimeZone: random.pick(zones) }, value }
  },
  'relative time': (random) => {
    const value = random.int(0, 2e9)
    const reference =
      value +
      random.pick([1, -1]) *
        random.pick([
          random.int(0, 7200),
          random.int(80_000, 95_000),
          random.int(27, 32) * 86_400 + random.int(-4000, 4000),
          random.int(0, 1e8),
        ])
    return { op: 'format', format: ['relativeTime', reference], config: { timeZone: random.pick(zones) }, value }
  },
  'named styles': (random) => {
    const { locale, timeZone } = place(random)
    const config = {
      locale: random.chance(0.2) ? `${locale.split('-')[0]}-${random.pick(words('US DE BR IN JP'))}` : locale,
      timeZone,
    }
    return {
      op: 'format',
      format: [random.pick(words('date time datetime')), random.pick(STYLES)],
      config,
      value: random.int(0, 2e9),
    }
  },
  calendars: (random) => ({
    op: 'format',
    value: random.int(-1e9, 3e9),
    format: [
      random.pick(words('date datetime')),
      random.pick([...STYLES, 'd MMMM y G', 'yyyy/MM/dd', 'u D w Y r', 'yy MMM GGGG QQ', 'U LLLL LL MMMMM']),
    ],
    config: {
      locale: `${random.pick(random.chance(0.5) ? locales : words('ja he fa th ar-SA zh-TW zh ko en'))}@calendar=${random.pick(CALENDARS)}`,
      timeZone: random.pick(zones),
      ...(random.chance(0.8) && { calendar: 'traditional' as const }),
    },
  }),
  'number styles and options': (random) => {
    const name = random.pick(words('decimal percent scientific currency'))
    const currency = name === 'currency' &&
      random.chance(0.7) && { currencyCode: random.pick(words('EUR JPY KWD USD CHF TRY CVE')) }
    const config = { locale: random.pick(locales), ...currency, ...(random.chance(0.7) && numberOptions(random)) }
    return {
      op: 'format',
      format: [name, name !== 'currency' && random.chance(0.4) ? random.int(0, 4) : null],
      config,
      value: number(random),
    }
  },
  'message branches': (random) => {
    const forms = random
      .some(0, 4, () => random.pick(words('zero one two few many =0 =1 =21')))
      .map((form) => `${form}{${form} #}`)
    const other = random.pick(['#', '#', '{0, number, percent}', '{0, number,0.0} #', "'#' it''s #"])
    const offset = random.chance(0.2) ? 'offset:1 ' : ''
    const pattern = random.pick([
      `{0, ${random.pick(words('plural plural selectordinal'))}, ${offset}${forms.join(' ')} other{${other}}}`,
      `{0, choice, 0#none|1≤one|1<{0, number}|${random.int(2, 30)}#many}`,
      `{0, ${random.pick(list('number ¦ number, percent ¦ number, currency ¦ duration ¦ duration,%with-words ¦ spellout,%spellout-ordinal'))}}`,
    ])
    return {
      op: 'message',
      config: place(random),
      pattern,
      params: [random.pick([random.int(0, 25), random.int(0, 9000), random.int(0, 400) / 8])],
    }
  },
  'number skeletons': (random) => {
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
      config: place(random),
      pattern: `{0, number, ::${stems.map((some) => random.pick(some)).join(' ')}}`,
      params: [number(random) % 1e15],
    }
  },
  'date skeletons': (random) => {
    const date = random.pick([
      '',
      ...words(
        'y yM yMd yMEd yMMM yMMMd yMMMEd yMMMM yMMMMd yMMMMEEEEd Md MEd MMMd MMMMd yyyyMMdd yyMMdd d Ed GyMMMd yQQQ LLLL',
      ),
    ])
    const time = random.pick([...(date ? ['', '', '', ''] : []), ...words('jm jms Hm Hms hm hms j H ms jmz')])
    return {
      op: 'message',
      config: place(random),
      pattern: `{0, date, ::${date}${time}}`,
      params: [random.int(0, 2e9)],
    }
  },
  'numbers without intl': (random) => ({
    op: 'format',
    format: [random.pick(words('decimal scientific')), random.int(0, 8)],
    config: { intl: false },
    value: number(random),
  }),
  'spelled numbers': (random) => {
    const value = random.pick([
      random.int(-20, 130),
      random.int(0, 3000),
      random.int(0, 1e7),
      random.int(1, 999) * 10 ** random.int(0, 12),
      random.int(-9999, 99_999) / 100,
      random.int(0, 1e9) / 10 ** random.int(1, 8),
    ])
    return {
      op: 'format',
      format: [random.chance(0.75) ? 'spellout' : 'ordinal'],
      config: { locale: random.pick(locales) },
      value,
    }
  },
}

/** The kinds whose answers PHP's own code gives, and those that ICU gives. */
export const ON_PHP = ['render php', 'parse php', 'free-form text', 'relative time', 'numbers without intl']
// MessageFormatter aborts in the WebAssembly builds, so only the real PHP is asked for messages.
const MESSAGES = ['message branches', 'number skeletons', 'date skeletons']
export const ON_ICU = Object.keys(KINDS).filter((kind) => ![...ON_PHP, ...MESSAGES].includes(kind))

/** Draws cases of one kind. `other` is the server that they are for, if it is not the default one. */
export async function drawFrom(kind: string, random: Random, count: number, other?: Config): Promise<Case[]> {
  zones = other ? SETTLED_ZONES : allZones
  server = other ?? {}
  const questions: Case[] = []
  while (questions.length < count) {
    const question = await KINDS[kind]!(random)
    // The builds get `B` wrong far in the future.
    const isFaulty = other && kind === 'render php' && question.pattern!.includes('B')
    if (!isFaulty) questions.push({ ...question, config: { ...question.config, ...server } as Config })
  }
  return questions
}
