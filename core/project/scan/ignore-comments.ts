/** The comments `formatlab-ignore` and `formatlab-ignore CODE`. */
import { RULES } from '../../advice/advise.ts'
import { didYouMean } from '../../support/names.ts'
import type { Lines } from './lines.ts'
import type { Site } from './sites/site.ts'

const MARK = /formatlab-ignore(?<place>-next-line|-line)?(?<codes>(?:[ \t,:]+\[?[\w-]+\]?)*)/g
const COMMENT_START = /^\s*(?:<\?php\s+)?(?:\/\/|#|\/?\*|\{#|\{\{--|<!--)/
const MAX_COMMENT_LINES = 30
const MAX_INDENT = 200
const ALL = '*'
const CODES = new Set<string>(RULES.map(({ code }) => code))

/** As the codes are written. Other words after the mark are its reason. */
const CODE_SHAPE = /^[a-z\d]+(?:-[a-z\d]+)+$/

/** The codes that follow a mark, up to the first other word. */
function codesIn(text: string): string[] {
  const words = text.match(/[\w-]+/g) ?? []
  const reason = words.findIndex((word) => !CODE_SHAPE.test(word))
  return reason < 0 ? words : words.slice(0, reason)
}

export class Silencers {
  /** Comments that name no known code, and so silence nothing. */
  readonly mistakes: { line: number; message: string }[] = []
  /** For each line that is silenced, the codes that are. */
  private readonly silenced = new Map<number, Set<string>>()

  constructor(text: string, lines: Lines, sites: Site[]) {
    if (!text.includes('formatlab-ignore')) return
    const linesWithSites = new Set(sites.map(({ literal }) => lines.lineOf(literal.offsetOf(0))))
    const isComment = (line: number): boolean =>
      !linesWithSites.has(line) &&
      COMMENT_START.test(
        text.slice(lines.startOf(line), Math.min(lines.startOf(line + 1), lines.startOf(line) + MAX_INDENT)),
      )
    for (const { groups, index } of text.matchAll(MARK)) {
      const line = lines.lineOf(index)
      // A comment on lines of its own holds for the line after its last.
      let target = groups!.place === '-next-line' ? line + 1 : line
      while (isComment(target) && target < line + MAX_COMMENT_LINES) target++
      const codes = codesIn(groups!.codes!)
      const silenced = this.silenced.get(target) ?? new Set()
      for (const code of codes.length > 0 ? codes : [ALL]) silenced.add(code)
      this.silenced.set(target, silenced)
      for (const code of codes.filter((one) => !CODES.has(one))) {
        this.mistakes.push({
          line,
          message: `formatlab-ignore names "${code}", which is no code${didYouMean(code, CODES)}`,
        })
      }
    }
  }

  /** `lines` are those of a finding, of its pattern and of its call. */
  silences(lines: number[], code: string): boolean {
    return lines.some((line) => [ALL, code].some((one) => this.silenced.get(line)?.has(one)))
  }
}
