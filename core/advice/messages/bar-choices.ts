/**
 * Reads a plural as Laravel and Symfony write it, such as `{0} no seats|{1} one seat|[2,*] many seats`, and writes it
 * as ICU's.
 */

/** The counts for which a form is chosen. */
interface Interval {
  text: string
  /** The counts, or `undefined` for a range that is endless or too long to list. */
  counts: number[] | undefined
}

/** One of the forms between the bars. */
export interface Choice {
  interval: Interval | undefined
  body: string
}

/** Matches a set such as `{1}` or Symfony's `{2,3,4}` at the start of a form. */
const SET = /^\{ ?(\d{1,9}(?: ?, ?\d{1,9}){0,20}) ?\}/
/** Matches a range such as `[2,19]`, `[2,*]` or `{2,*}`. In Symfony's `]1,Inf[`, a bracket that faces out excludes its end. */
const RANGE = /^([[\]{]) ?(-?\d{1,9}|\*|-Inf) ?, ?(\d{1,9}|\*|\+?Inf) ?([[\]}])/

/** ICU has no ranges, so each count of a range becomes a branch of its own. */
const MAX_BRANCHES_OF_RANGE = 20

function intervalOf(form: string): Interval | undefined {
  const set = SET.exec(form)
  if (set) return { text: set[0], counts: set[1]!.split(',').map(Number) }
  const range = RANGE.exec(form)
  if (!range) return undefined
  const [text, opening, from, to, closing] = range
  // A count is never negative, so a range without a start begins at 0.
  const first = /^\d/.test(from!) ? Number(from) + (opening === ']' ? 1 : 0) : 0
  const last = /^\d/.test(to!) ? Number(to) - (closing === '[' ? 1 : 0) : Infinity
  const length = last - first + 1
  if (length > MAX_BRANCHES_OF_RANGE) return { text, counts: undefined }
  return { text, counts: Array.from({ length }, (_, index) => first + index) }
}

/** The forms of a message. One without a bar has none. */
export function choicesOf(message: string): Choice[] {
  if (!message.includes('|')) return []
  return message.split('|').map((written) => {
    const form = written.trim()
    const interval = intervalOf(form)
    return { interval, body: form.slice(interval?.text.length ?? 0).trim() }
  })
}

/** In an ICU plural, `#` stands for the count, and apostrophes quote. */
function icuBody(body: string, countName: string): string {
  return body.replaceAll("'", "''").replace(/#+/g, "'$&'").replaceAll(`{${countName}}`, '#')
}

/** Without intervals, the first of two forms is the singular, as in `apple|apples`. */
const isSingularAndPlural = (choices: Choice[]): boolean => choices.length === 2 && !choices[0]!.interval

/** Writes the forms as an ICU plural, with the last as `other`. Gives `undefined` if an earlier one has no list of counts. */
export function asIcuPlural(choices: Choice[], countName: string): string | undefined {
  const branches = new Map<string, string>()
  for (const { interval, body } of choices.slice(0, -1)) {
    if (isSingularAndPlural(choices)) {
      branches.set('one', body)
      continue
    }
    if (!interval?.counts) return undefined
    // Both translators take the first form that fits.
    const selectors = interval.counts.map((count) => `=${count}`).filter((selector) => !branches.has(selector))
    for (const selector of selectors) branches.set(selector, body)
  }
  branches.set('other', choices.at(-1)!.body)
  const written = [...branches].map(([selector, body]) => `${selector}{${icuBody(body, countName)}}`)
  return `{${countName}, plural, ${written.join(' ')}}`
}
