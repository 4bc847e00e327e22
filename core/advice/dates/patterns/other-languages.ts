/** The rule on whole patterns of PostgreSQL, of Carbon, or in the letters of another language, such as `TT.MM.JJJJ`. */
import { convertPattern } from '../../../convert/convert.ts'
import type { DialectName } from '../../../convert/dialects.ts'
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
}

/** The ICU pattern for a date in digits whose year is in another language's letters. */
function fromTranslatedLetters(text: string): string | undefined {
  const runs = text.toLowerCase().split(/[-./]/)
  if (runs.length !== 3) return undefined
  const fields = runs.map((run) => own(TRANSLATED_FIELDS, run))
  if (!['dd', 'MM', 'yyyy'].every((field) => fields.includes(field))) return undefined
  return text.replace(/\p{L}+/gu, (run) => TRANSLATED_FIELDS[run.toLowerCase()]!)
}

function originOf(context: DatePattern): Origin | undefined {
  const { text, dialect } = context.pattern
  if (CARBON_MACRO[dialect].test(text)) {
    return { title: "a macro of Carbon's isoFormat()", from: 'carbon', pattern: text }
  }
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
      'The whole pattern is written for `to_char()`, as `DD-MON-YYYY` is, or is a macro of Carbon such as `LT`, or has the letters of another language, as `TT.MM.JJJJ` does.',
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
        message: `This looks like ${title}. Here its letters mean other things.`,
        span: context.spanOf(),
        fixes: converted && [context.usePattern(converted.pattern)],
      }
    },
  },
]
