/** Cuts a pattern as its author saw it, into runs of letters and the text between them. */
import type { DatePattern } from '../../../parts/date-pattern.ts'
import { QUOTED } from '../../../patterns/dialect.ts'

export interface Run {
  /** A run of one letter, or a spelling such as `AM/PM`. */
  letters: string
  start: number
  end: number
  /** The text between the run before and this one. */
  gap: string
}

/** Text that has to be escaped to be printed. `text` is without any other dialect's quotes. */
export interface BareText {
  text: string
  start: number
  end: number
  /** False where it may have been meant in another way. */
  isSure: boolean
}

export interface LoosePattern {
  runs: Run[]
  texts: BareText[]
}

/** The spellings of a field that have more than one kind of letter. */
const SPELLINGS = String.raw`AM/PM|am/pm|\b(?:AM|PM|am|pm)\b|(?:HH|hh)(?:24|12)|(?<=[:.])(?:MI|mi)\b|\bD[oO]\b`
const RUN = String.raw`(?<run>${SPELLINGS}|(?<letter>[A-Za-z])\k<letter>*)`

/** In PHP a letter that is no field needs no backslash of its own, as in `\of`. */
const PIECES = {
  php: new RegExp(String.raw`\\[^][bfkq]*|(?<foreign>'[A-Za-z]+'|\[[A-Za-z]+\])|${RUN}`, 'g'),
  icu: new RegExp(String.raw`${QUOTED}|(?<foreign>(?:\\[A-Za-z])+|\[[A-Za-z]+\])|${RUN}`, 'g'),
}

/** Text in the quotes of another dialect, such as Java's `'T'`, Moment's `[at]` or PHP's `\T`. */
function foreignText({ pattern, words }: DatePattern, piece: string, start: number): BareText | undefined {
  const text = piece.replace(/[^A-Za-z]/g, '')
  const isWord = words.some((word) => word.start === start + 1 && word.letter === text)
  const isLetter = /^[TZh]$/.test(text)
  if (!isWord && !isLetter && !piece.startsWith('\\')) return undefined
  // Brackets are quotes only to Moment. Elsewhere they may be meant to be printed.
  const isSure = !piece.startsWith('[') || text === 'T' || pattern.text.includes('YY')
  return { text, start, end: start + piece.length, isSure }
}

/** ISO 8601 puts a `T` between the day and the hour. */
const isIsoT = (text: string, at: number): boolean => /^[dDj]T[HhGg\d]$/.test(text.slice(Math.max(0, at - 1), at + 2))

export function cutLoosely(pattern: DatePattern): LoosePattern {
  const { text, dialect } = pattern.pattern
  const runs: Run[] = []
  const texts: BareText[] = []
  // The Z of ISO 8601 stays a run, since it more often stands for a zone than for itself.
  const words = pattern.words.filter(({ letter }) => letter !== 'Z')
  const pieces = new RegExp(PIECES[dialect])
  for (let match = pieces.exec(text); match; match = pieces.exec(text)) {
    const { index: start, groups = {} } = match
    const word = words.find((one) => one.start <= start && start < one.end)
    const foreign = groups.foreign && foreignText(pattern, groups.foreign, start)
    if (word) {
      texts.push({ text: word.letter, start: word.start, end: word.end, isSure: word.isText })
      pieces.lastIndex = word.end
    } else if (foreign) {
      texts.push(foreign)
    } else if (groups.foreign) {
      // These quotes or brackets hold fields, as in [H].
      pieces.lastIndex = start + 1
    } else if (isIsoT(text, start)) {
      texts.push({ text: 'T', start, end: start + 1, isSure: true })
    } else if (groups.run) {
      const gap = text.slice(runs.at(-1)?.end ?? 0, start)
      runs.push({ letters: groups.run, start, end: start + groups.run.length, gap })
    }
  }
  return { runs, texts }
}
