/**
 * Advice on a pattern of Carbon's `isoFormat()`. The engine's rules know ICU's letters, so the pattern is converted
 * token by token, and what they find is carried back to Carbon's tokens.
 */
import type { AdviceCode } from '../../../advice/codes.ts'
import { convertPattern } from '../../../convert/convert.ts'
import { DIALECTS } from '../../../convert/dialects.ts'
import type { DateDialect, Token } from '../../../patterns/dialect.ts'
import { wordsIn } from '../../../patterns/words.ts'
import { attempt, patternSpan } from '../../../support/errors.ts'
import { own } from '../../../support/names.ts'
import type { SiteDiagnostic } from '../advisor.ts'
import { applyEdits } from './literal.ts'
import { hasDoubledLetter, type Range } from './site.ts'

/** The advice that holds for Carbon too, in Carbon's letters. `token` is the wrong one. */
const MESSAGES: Partial<Record<AdviceCode, (token: string) => string>> = {
  'month-for-minutes': (token) => `${token} is the month. The minutes are mm.`,
  'minutes-for-month': (token) => `${token} is the minutes. The month is ${token.toUpperCase()}.`,
  'unpadded-minutes': (token) => `${token} has no leading zero, so five past three is 3:5.`,
  '12-hour-without-am-pm': (token) =>
    `${token} counts to 12, and without A nothing tells the morning from the evening.`,
  '24-hour-with-am-pm': (token) => `${token} counts through the whole day, so it does not go with AM or PM.`,
  'week-year': (token) => `${token} is the year of the week, which differs around New Year. The calendar's is YYYY.`,
  'calendar-year-with-week': (token) =>
    `${token} is the calendar's year. The year of W is GGGG, and that of w is gggg.`,
  'clock-out-of-order': (token) => `${token} is out of its place in a clock, which is written HH:mm:ss.`,
  'foreign-pattern': (token) => `${token} looks like another library's field, and is something else to Carbon.`,
  'day-of-year-for-day': (token) => `${token} is the day of the year. The day of the month is D or DD.`,
}

/** A token of the pattern, and where its ICU letters stand in the converted pattern. */
interface Piece {
  token: Token
  inIcu: Range
}

function inIcuLetters(pattern: string): { icuPattern: string; pieces: Piece[] } {
  let icuPattern = ''
  const pieces = DIALECTS.carbon.tokenize(pattern).map((token) => {
    const start = icuPattern.length
    icuPattern += convertPattern(token.text, { from: 'carbon', to: 'icu' }).pattern
    return { token, inIcu: { start, end: icuPattern.length } }
  })
  return { icuPattern, pieces }
}

/** Carries a fix back. It gives `undefined` unless the fix only exchanges fields for others that Carbon has. */
function fixInCarbon(pieces: Piece[], icuPattern: string, fixed: string): string | undefined {
  const before = DIALECTS.icu.tokenize(icuPattern)
  const after = DIALECTS.icu.tokenize(fixed)
  if (before.length !== after.length) return undefined
  const texts = pieces.map(({ token }) => token.text)
  for (const [index, { text, start, end }] of before.entries()) {
    const replacement = after[index]!.text
    if (replacement === text) continue
    const at = pieces.findIndex(({ inIcu }) => inIcu.start === start && inIcu.end === end)
    const converted = attempt(() => convertPattern(replacement, { from: 'icu', to: 'carbon' }))
    if (at < 0 || converted?.losses.length !== 0) return undefined
    texts[at] = converted.pattern
  }
  return texts.join('')
}

/** Matches text in brackets, and a character after a backslash. Carbon prints both as they are. */
const ESCAPED = /\[[^\]]*\]?|\\./g

/** Matches what only PHP or ICU would write: the minutes of `H:i`, a lone `j` or `F`, `yyyy` and `EEEE`. */
const FOREIGN_LETTERS = /(?<=[HhGg]:)ii?\b|\b(?:[jF]|yy|yyyy|EEEE?)\b/

/** Matches a `d` or `dd` beside a month, as in `d/m` or `MMM dd`. To Carbon it is the day of the week. */
const WEEKDAY_FOR_DAY = /\bdd?(?=(?:[./-]|\.? )[Mm]{1,4}\b)|(?<=\b[Mm]{1,4}[ ./-])dd?\b/

function guess(code: AdviceCode, message: string, { start, end }: Range, fixed: string | undefined): SiteDiagnostic {
  const warning = { code, severity: 'warning' as const, message, span: patternSpan(start, end) }
  return { warning, fixedPatterns: fixed === undefined ? [] : [fixed], isSure: false }
}

/** Guesses the pattern that was meant by one in other letters. */
function fromOtherLetters(pattern: string): string | undefined {
  if (!hasDoubledLetter(pattern)) return attempt(() => convertPattern(pattern, { from: 'php', to: 'carbon' }).pattern)
  // ICU's letters are nearly Carbon's, and people mix the two.
  return pattern.replace(/\[[^\]]*\]|\b(?:yy|yyyy|dd?|ii?|EEEE?)\b/g, (text) => {
    if (text.startsWith('i')) return 'mm'
    if (text.startsWith('E')) return 'd'.repeat(text.length)
    return text.startsWith('[') ? text : text.toUpperCase()
  })
}

/** `bare` is the pattern with spaces in place of its escaped text. */
function foreignLetters(pattern: string, bare: string): SiteDiagnostic | undefined {
  const hasDayOfMonth = bare.includes('D')
  const match = FOREIGN_LETTERS.exec(bare) ?? (hasDayOfMonth ? null : WEEKDAY_FOR_DAY.exec(bare))
  if (!match) return undefined
  const message = `isoFormat() takes Moment's letters, such as DD.MM.YYYY HH:mm, and ${match[0]} does not mean there what it means to PHP or ICU.`
  const range = { start: match.index, end: match.index + match[0].length }
  return guess('foreign-pattern', message, range, fromOtherLetters(pattern))
}

function unescapedWord(pattern: string, bare: string): SiteDiagnostic | undefined {
  const hasField = (text: string): boolean => DIALECTS.carbon.tokenize(text).some(({ kind }) => kind === 'field')
  const isOneField = (text: string): boolean => own(DIALECTS.carbon.fields, text) !== undefined
  const words = wordsIn(bare).filter(
    ({ text, isCertainlyText }) => isCertainlyText && hasField(text) && !isOneField(text),
  )
  const [word] = words
  if (!word) return undefined
  const fixed = applyEdits(
    pattern,
    words.map(({ text, start, end }) => ({ start, end, text: `[${text}]` })),
  )
  const message = `Carbon reads the letters of "${word.text}" as fields. Text goes in square brackets.`
  return guess('unescaped-word', message, word, fixed)
}

/** `adviseOnIcu` gives the engine's advice on an ICU pattern. */
export async function carbonDiagnostics(
  pattern: string,
  adviseOnIcu: (icuPattern: string) => Promise<SiteDiagnostic[]>,
): Promise<SiteDiagnostic[]> {
  const bare = pattern.replace(ESCAPED, (text) => ' '.repeat(text.length))
  const misread = foreignLetters(pattern, bare) ?? unescapedWord(pattern, bare)
  if (misread) return [misread]

  const { icuPattern, pieces } = inIcuLetters(pattern)
  const diagnostics = await adviseOnIcu(icuPattern)
  return diagnostics.flatMap(({ warning, fixedPatterns, isSure }) => {
    const describe = own(MESSAGES, warning.code)
    // A fault inside a macro such as `LT` is not certain, since the macro differs by locale.
    const piece = pieces.find(({ inIcu }) => inIcu.start === warning.span.start && inIcu.end === warning.span.end)
    if (!describe || !piece) return []
    const { text, start, end } = piece.token
    const fixes = fixedPatterns.map((fixed) => fixInCarbon(pieces, icuPattern, fixed))
    // ICU has one letter for the two kinds of week that Carbon has, so it cannot say which year goes with it.
    const fixesInCarbon = warning.code === 'calendar-year-with-week' ? [] : fixes
    return {
      warning: {
        code: warning.code,
        severity: warning.severity,
        message: describe(text),
        span: patternSpan(start, end),
      },
      fixedPatterns: fixesInCarbon.filter((fixed) => fixed !== undefined),
      isSure: isSure && fixesInCarbon[0] !== undefined,
    }
  })
}

/** A pattern that the engine can print in place of Carbon's. */
export interface StandIn {
  dialect: DateDialect
  pattern: string
  /** Whether it prints just what Carbon prints in English. */
  isExact: boolean
}

export function standInFor(pattern: string): StandIn {
  const standIns = (['icu', 'php'] as const).map((dialect) => {
    const converted = convertPattern(pattern, { from: 'carbon', to: dialect })
    return { dialect, pattern: converted.pattern, isExact: converted.losses.length === 0 }
  })
  return standIns.find(({ isExact }) => isExact) ?? standIns[0]!
}
