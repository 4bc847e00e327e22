/** Rules on patterns from PostgreSQL, Carbon, date-fns or Go, or in another language's letters, as `TT.MM.JJJJ` is. */
import { convertPattern } from '../../../convert/convert.ts'
import type { DialectName } from '../../../convert/dialects.ts'
import { isGoLayout } from '../../../convert/guess/foreign.ts'
import type { DatePattern } from '../../../parts/date-pattern.ts'
import { attempt } from '../../../support/errors.ts'
import { own } from '../../../support/names.ts'
import { formatCase, type Rule } from '../../rule.ts'
import { EXAMPLE_TIME, isPhp } from '../fields.ts'
import { CODES_ON_LETTERS } from './field-rules.ts'
import { meantFixes } from './slips.ts'

/** A pattern in a dialect that Formatlab converts, and what a message calls the pattern that it came from. */
interface Origin {
  title: string
  from: DialectName
  pattern: string
}

/** Matches a field that only `to_char()` has. */
const ONLY_IN_POSTGRES = /HH(?:12|24)|:MI\b|\bFM[A-Z]|DD[- /]Mon(?:th)?\b|\bMon(?:th)?[- /](?:DD|YY)/i
/** Matches one of Carbon's macros. In ICU, a run of `L` is the month, so there only the macros for a time count. */
const CARBON_MACRO = { php: /^(?:LTS?|L{2,4}|l{2,4})$/, icu: /^LTS?$/ }

/** ICU's field for the letters that spreadsheets and forms use in German, the Romance languages, Russian and others. */
const TRANSLATED_FIELDS: Record<string, string> = {
  tt: 'dd',
  jj: 'dd',
  gg: 'dd',
  дд: 'dd',
  dd: 'dd',
  mm: 'MM',
  мм: 'MM',
  jjjj: 'yyyy',
  aaaa: 'yyyy',
  гггг: 'yyyy',
  åååå: 'yyyy',
  rrrr: 'yyyy',
  yyyy: 'yyyy',
}

/** The ICU pattern for a date in digits of which some field is in another language's letters. */
function fromTranslatedLetters(text: string): string | undefined {
  const runs = text.toLowerCase().split(/[-./]/)
  const isEnglish = /^[dmy./-]+$/i.test(text)
  if (runs.length !== 3 || isEnglish) return undefined
  const fields = runs.map((run) => own(TRANSLATED_FIELDS, run))
  if (!['dd', 'MM', 'yyyy'].every((field) => fields.includes(field))) return undefined
  return text.replace(/\p{L}+/gu, (run) => TRANSLATED_FIELDS[run.toLowerCase()]!)
}

/** Matches a macro of date-fns, such as `PPP` or `Pp`. */
const DATE_FNS_MACRO = /^(?:P{2,4}p{0,4}|Pp{1,4})$/

/** Pieces that come into an ICU pattern from elsewhere, each with what ICU wants in its place. */
const STRAY_PIECES = [
  {
    title: "a pattern with quotes that ICU does not know: it takes only a plain '",
    piece: /(?:\\'|["‘’“”])([TZ])(?:\\'|["‘’“”])/g,
    inIcu: "'$1'",
  },
  { title: 'a pattern with ms for the milliseconds, which are SSS', piece: /(?<=ss[.,:])ms\b/g, inIcu: 'SSS' },
  {
    title: "a pattern with date-fns's do, for which ICU has no suffix",
    piece: /(?<=MMM )do\b|^do(?= MMM)/g,
    inIcu: 'd',
  },
]

function withoutStrayPiece(text: string): Origin | undefined {
  const stray = STRAY_PIECES.find(({ piece }) => text.search(piece) >= 0)
  return stray && { title: stray.title, from: 'icu', pattern: text.replace(stray.piece, stray.inIcu) }
}

function originOf(context: DatePattern): Origin | undefined {
  const { text, dialect } = context.pattern
  if (CARBON_MACRO[dialect].test(text)) {
    return { title: "a macro of Carbon's isoFormat()", from: 'carbon', pattern: text }
  }
  if (DATE_FNS_MACRO.test(text)) return { title: 'a macro of date-fns', from: 'date-fns', pattern: text }
  const repaired = isPhp(context) ? undefined : withoutStrayPiece(text)
  if (repaired) return repaired
  const hasQuotedText = text.includes(isPhp(context) ? '\\' : "'")
  if (!hasQuotedText && ONLY_IN_POSTGRES.test(text)) {
    return { title: 'a pattern of to_char(), in PostgreSQL or Oracle', from: 'postgres', pattern: text }
  }
  const pattern = fromTranslatedLetters(text)
  return pattern === undefined
    ? undefined
    : { title: 'a date in the letters of another language', from: 'icu', pattern }
}

export const OTHER_LANGUAGES: Rule<DatePattern>[] = [
  {
    code: 'foreign-pattern',
    severity: 'warning',
    description:
      'The whole pattern is written for `to_char()`, as `DD-MON-YYYY` is, or is a macro such as Carbon\'s `LT`, or has the letters of another language, as `TT.MM.JJJJ` does. Or an ICU pattern has a foreign piece, such as `"T"`.',
    example: formatCase(EXAMPLE_TIME, ['date', 'TT.MM.JJJJ']),
    isGuess: true,
    silences: CODES_ON_LETTERS,
    check: (context) => {
      const origin = originOf(context)
      // Where the pattern can be mended field by field, the rules on its fields say more.
      if (!origin || meantFixes(context).some(({ isGuess }) => !isGuess)) return undefined
      const { title, from, pattern } = origin
      const converted = attempt(() => convertPattern(pattern, { from, to: context.pattern.dialect }))
      return {
        message: `This looks like ${title}. Here it means something else.`,
        span: context.spanOf(),
        fixes: converted && [context.usePattern(converted.pattern)],
      }
    },
  },
  {
    code: 'foreign-pattern',
    severity: 'warning',
    description: 'The pattern is a layout of Go, such as `2006-01-02`. Here its digits are printed as they are.',
    example: formatCase(EXAMPLE_TIME, ['date', '2006-01-02']),
    silences: CODES_ON_LETTERS,
    check: (context) => {
      const { text } = context.pattern
      // Without Go's year, digits such as `15:04` may be a fixed time.
      if (!text.includes('2006') || !isGoLayout(text)) return undefined
      return {
        message: 'This looks like a layout of Go. Here digits are plain text, and each field is written with letters.',
        span: context.spanOf(),
      }
    },
  },
]
