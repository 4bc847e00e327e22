/** Cuts a pattern as its author saw it, into runs of letters and the text between them. */
import type { DatePattern } from '../../../parts/date-pattern.ts'
import { QUOTED } from '../../../patterns/dialect.ts'

export interface Run {
  /** One letter with its repeats, such as `yyyy`, or a spelling such as `AM/PM`. */
  letters: string
  start: number
  end: number
  /** The text between the previous run and this run. */
  gap: string
}

/**
 * Text that the author meant to be printed as it is, but did not escape. If it stands in another dialect's quotes, as
 * in `[at]`, `text` leaves the quotes out.
 */
export interface BareText {
  text: string
  start: number
  end: number
  /** False where the letters may not have been meant as text. */
  isSure: boolean
}

/** A pattern as its author saw it, which may not be how its dialect cuts it. */
export interface PatternRuns {
  runs: Run[]
  texts: BareText[]
}

/** The spellings of a field that have more than one kind of letter, such as `AM/PM`, SQL's `HH24` and `MI`, or Moment's `Do`. */
const SPELLINGS = String.raw`AM/PM|am/pm|\b(?:AM|PM|am|pm)\b|(?:HH|hh)(?:24|12)|(?<=[:.])(?:MI|mi)\b|\bD[oO]\b`
/** Captures as `run` one of the `SPELLINGS`, or a letter with its repeats, such as `yyyy`. */
const RUN = String.raw`(?<run>${SPELLINGS}|(?<letter>[A-Za-z])\k<letter>*)`

/**
 * Matches, in this order: the dialect's own escaped or quoted text, text in the quotes of a `foreign` dialect, and a `run`.
 * In PHP the letters b, f, k and q are no fields, so they need no backslash of their own, as in `\of`.
 */
const TOKENS = {
  php: new RegExp(String.raw`\\[^][bfkq]*|(?<foreign>'[A-Za-z]+'|\[[A-Za-z]+\])|${RUN}`, 'g'),
  icu: new RegExp(String.raw`${QUOTED}|(?<foreign>(?:\\[A-Za-z])+|\[[A-Za-z]+\])|${RUN}`, 'g'),
}

/** Reads text in the quotes of another dialect, such as Java's `'T'`, Moment's `[at]` or PHP's `\T`. */
function foreignText({ pattern, words }: DatePattern, quoted: string, start: number): BareText | undefined {
  const text = quoted.replace(/[^A-Za-z]/g, '')
  const isWord = words.some((word) => word.start === start + 1 && word.letter === text)
  // These are ISO 8601's two letters, and the French h of "15h42".
  const isCommonLetter = /^[TZh]$/.test(text)
  if (!isWord && !isCommonLetter && !quoted.startsWith('\\')) return undefined
  // Only Moment quotes with brackets, and `YY` suggests Moment. In other patterns the brackets may be meant to be
  // printed.
  const isSure = !quoted.startsWith('[') || text === 'T' || pattern.text.includes('YY')
  return { text, start, end: start + quoted.length, isSure }
}

/** ISO 8601 puts a `T` between the day and the hour. */
function isIsoT(text: string, index: number): boolean {
  const withNeighbours = text.slice(Math.max(0, index - 1), index + 2)
  return /^[dDj]T[HhGg\d]$/.test(withNeighbours)
}

/** Cuts a pattern into runs and bare text. In PHP `dd.mm [at] H` has the runs `dd`, `mm` and `H`, and the text "at". */
export function cutIntoRuns(context: DatePattern): PatternRuns {
  const { text, dialect } = context.pattern
  const runs: Run[] = []
  const texts: BareText[] = []
  // The Z of ISO 8601 stays a run, since it more often stands for a zone than for itself.
  const words = context.words.filter(({ letter }) => letter !== 'Z')
  const tokens = new RegExp(TOKENS[dialect])
  for (let match = tokens.exec(text); match; match = tokens.exec(text)) {
    const { index: start, groups = {} } = match
    const word = words.find((candidate) => candidate.start <= start && start < candidate.end)
    if (word) {
      texts.push({ text: word.letter, start: word.start, end: word.end, isSure: word.isCertainlyText })
      tokens.lastIndex = word.end
    } else if (groups.foreign) {
      const foreign = foreignText(context, groups.foreign, start)
      // Quotes or brackets around something other than a word hold fields, as in `[H]`, so the search goes on inside
      // them.
      if (foreign) texts.push(foreign)
      else tokens.lastIndex = start + 1
    } else if (isIsoT(text, start)) {
      texts.push({ text: 'T', start, end: start + 1, isSure: true })
    } else if (groups.run) {
      const gap = text.slice(runs.at(-1)?.end ?? 0, start)
      runs.push({ letters: groups.run, start, end: start + groups.run.length, gap })
    }
  }
  return { runs, texts }
}
