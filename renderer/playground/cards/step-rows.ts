/** Lays out the steps of a parse: the text in coloured pieces, the rows of the table, and the fields by their source. */
import type { CaseDetails } from '../../../core/entries/cases.ts'

export type ParseSteps = NonNullable<CaseDetails['steps']>
type Step = ParseSteps['steps'][number]
type Token = ParseSteps['unreached'][number]
type Span = Pick<Step, 'start' | 'end'>
type Field = ParseSteps['fields'][number]

/** Spaces and common separators explain themselves, so they need no row. */
const ONLY_PUNCTUATION = /^[\s,.:/-]*$/
const MAX_ROWS = 120
const MAX_PIECE_LENGTH = 200
const MAX_CODE_UNIT = 0xffff

const isPunctuation = ({ kind, text }: Token): boolean => kind === 'literal' && ONLY_PUNCTUATION.test(text)

export const colourOf = ({ kind, group }: Token): string => `field-${kind === 'field' ? group : kind}`

/** A part of the text, cut short if it is long. */
export function pieceOf(text: string, { start, end }: Span): string {
  return end - start > MAX_PIECE_LENGTH ? `${text.slice(start, start + MAX_PIECE_LENGTH)}…` : text.slice(start, end)
}

/** The part of the text that was refused. An error may point at half of a character such as an emoji. */
export function refusedSpan({ text, stop }: ParseSteps): Span | undefined {
  if (!stop) return undefined
  const endsInsideCharacter = (text.codePointAt(stop.end - 1) ?? 0) > MAX_CODE_UNIT
  return { start: stop.start, end: endsInsideCharacter ? stop.end + 1 : stop.end }
}

export interface Piece {
  text: string
  /** The step that took the piece. There is none for text that was not read. */
  step: Step | undefined
  isRefused: boolean
}

/** Cuts the text wherever a token's piece or the refused part starts or ends. */
export function piecesOf(parse: ParseSteps): Piece[] {
  const { text, steps } = parse
  const stop = refusedSpan(parse)
  if (steps.length > MAX_ROWS) return []
  const edges = new Set([0, text.length, ...steps.map(({ end }) => end)])
  if (stop) edges.add(stop.start).add(stop.end)
  const cuts = [...edges].sort((a, b) => a - b)
  return cuts.slice(0, -1).map((start, index) => ({
    text: pieceOf(text, { start, end: cuts[index + 1]! }),
    step: steps.find((step) => step.start <= start && start < step.end),
    isRefused: stop !== undefined && stop.start <= start && start < stop.end,
  }))
}

/** The steps that get a row. Of very many, the last are kept, since those are where reading stopped. */
export function stepRows({ text, steps, effective }: ParseSteps): { rows: Step[]; leftOut: number } {
  function explainsItself(step: Step): boolean {
    const piece = text.slice(step.start, step.end)
    // A number has no pattern of literals, and the plain spaces between its parts are simply skipped.
    if (!effective) return step.kind === 'literal' && /^ +$/.test(piece)
    return isPunctuation(step) && piece === step.text
  }
  const telling = steps.filter((step) => !explainsItself(step))
  return { rows: telling.slice(-MAX_ROWS), leftOut: Math.max(0, telling.length - MAX_ROWS) }
}

export const unreachedFields = ({ unreached }: ParseSteps): Token[] =>
  unreached.filter((token) => !isPunctuation(token)).slice(0, MAX_ROWS)

interface Source {
  title: string
  /** Whether the same text gives another result at another time. */
  dependsOnClock?: true
}

/** The sources of fields, in the order in which they are shown. */
const SOURCES: Record<Field['source'], Source> = {
  text: { title: 'From the text' },
  derived: { title: 'Worked out' },
  pattern: { title: 'From the pattern' },
  century: { title: 'Century from the clock', dependsOnClock: true },
  clock: { title: 'From the clock', dependsOnClock: true },
  epoch: { title: 'From 1 January 1970' },
  yii: { title: 'Set by Yii' },
  default: { title: 'By default' },
}

export function fieldsBySource({ fields }: ParseSteps): (Source & { fields: Field[] })[] {
  return Object.entries(SOURCES)
    .map(([name, source]) => ({ ...source, fields: fields.filter((field) => field.source === name) }))
    .filter((group) => group.fields.length > 0)
}
