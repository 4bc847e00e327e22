/** Reads the comments `formatlab-ignore` and `formatlab-ignore CODE`, which silence the findings of a line. */
import { ADVICE_CODES, isAdviceCode } from '../../advice/codes.ts'
import { didYouMean } from '../../support/names.ts'
import { detached } from './detached.ts'
import type { Lines } from './lines.ts'

/**
 * Matches the directive and the words after it, as in `formatlab-ignore-next-line week-year, [zero-date] on purpose`.
 */
const DIRECTIVE = /formatlab-ignore(?<place>-next-line|-line)?(?<words>(?:[ \t,:]+\[?[\w-]+\]?)*)/g

/** Matches a line that is blank, that starts with a comment of PHP, Twig, Blade, XML, YAML or gettext, or that goes on with one. */
const COMMENT_START = /^\s*(?:<\?php\s+)?(?:\/\/|#|\/?\*|\{#|\{\{--|<!--|$)/

/** Matches lower-case words joined by hyphens, such as `week-year`. */
const CODE_SHAPE = /^[a-z\d]+(?:-[a-z\d]+)+$/

const MAX_COMMENT_LINES = 30
const MAX_INDENT = 200
const MAX_REMARKS = 20
const EVERY_CODE = '*'

/** The codes after a directive, up to the first other word: `week-year on purpose` gives only `week-year`. */
function codesIn(text: string): string[] {
  const words = text.match(/[\w-]+/g) ?? []
  const reasonStart = words.findIndex((word) => !CODE_SHAPE.test(word))
  return reasonStart < 0 ? words : words.slice(0, reasonStart)
}

export class IgnoreComments {
  /** The comments that name an unknown code, which silences nothing. */
  private readonly mistakes: { line: number; message: string }[] = []
  private readonly silencedCodesByLine = new Map<number, Set<string>>()

  /** `checkedOffsets` gives the offset of each pattern or entry. It is called only for a file that has a directive. */
  constructor(
    private readonly file: { text: string; name: string },
    private readonly lines: Lines,
    checkedOffsets: () => number[],
  ) {
    const { text } = file
    if (!text.includes('formatlab-ignore')) return
    const checkedLines = new Set(checkedOffsets().map((offset) => lines.lineOf(offset)))
    for (const { groups, index } of text.matchAll(DIRECTIVE)) {
      const line = lines.lineOf(index)
      let target = groups!.place === '-next-line' ? line + 1 : line
      // A comment on lines of its own holds for the first line of code after it.
      while (target < line + MAX_COMMENT_LINES && !checkedLines.has(target) && this.isComment(target)) target++
      const codes = codesIn(groups!.words!)
      this.silence(target, codes.length > 0 ? codes : [EVERY_CODE])
      this.checkSpelling(line, codes)
    }
  }

  private isComment(line: number): boolean {
    const start = this.lines.startOf(line)
    const end = Math.min(this.lines.startOf(line + 1), start + MAX_INDENT)
    return COMMENT_START.test(this.file.text.slice(start, end))
  }

  private silence(line: number, codes: string[]): void {
    const silenced = this.silencedCodesByLine.get(line) ?? new Set()
    for (const code of codes) silenced.add(code)
    this.silencedCodesByLine.set(line, silenced)
  }

  private checkSpelling(line: number, codes: string[]): void {
    for (const code of codes) {
      if (isAdviceCode(code)) continue
      const message = `formatlab-ignore names "${code}", which is no code${didYouMean(code, ADVICE_CODES)}`
      this.mistakes.push({ line, message })
    }
  }

  /** What is wrong with the file's comments, each remark starting with its place. */
  remarks(): string[] {
    const mistakes = this.mistakes.slice(0, MAX_REMARKS)
    return mistakes.map(({ line, message }) => detached(`${this.file.name}:${line}: ${message}`))
  }

  silences(line: number, code: string): boolean {
    const silenced = this.silencedCodesByLine.get(line)
    return silenced !== undefined && (silenced.has(EVERY_CODE) || silenced.has(code))
  }
}
