/**
 * Cuts examples into fields and literal text by a beam search. It walks along the first example, and at each place
 * extends only the cheapest readings that have got that far. The other examples have to follow with the same fields.
 */
import type { DateField, Example, Match, Role } from './fields.ts'
import { literalCost, MISS_COST, stepCost, type Step } from './likelihood.ts'

/** What the fields of one example say. */
export type FieldValues = Partial<Record<Role, Match['value']>>

/** A step, with the place of its field in the first example. */
export interface PlacedStep extends Step {
  start: number
  end: number
}

/** A reading: one way to cut the examples into fields and text. During the search it covers only their start. */
export interface Segmentation {
  steps: PlacedStep[]
  /** The literal text since the last field. */
  rest: string
  cost: number
  /** How far each example has been read. */
  places: number[]
  /** What the fields say in each example. */
  values: FieldValues[]
  /** Whether any name in any example is in another letter case than its field prints. */
  isRecased: boolean
}

/** Tells whether a field may stand for this text of the first example. */
export type FieldFilter = (field: DateField, text: string) => boolean

/** How many readings are kept at each place of the first example. */
const BEAM_WIDTH = 100
const RECASED_BEAM_WIDTH = 40

const longest = (matches: Match[]): Match => matches.reduce((a, b) => (b.end > a.end ? b : a))

/** Returns a function that gives the fields that match at a place, with their matches. It looks at each place only once. */
function matchesIn(
  example: Example,
  fields: DateField[],
  allows: FieldFilter,
): (at: number) => Map<DateField, Match[]> {
  const known: Map<DateField, Match[]>[] = []
  function lookAt(at: number): Map<DateField, Match[]> {
    const byField = new Map<DateField, Match[]>()
    for (const field of fields) {
      const matches = field.find(example, at).filter(({ end }) => allows(field, example.text.slice(at, end)))
      if (matches.length > 0) byField.set(field, matches)
    }
    return byField
  }
  return (at) => {
    known[at] ??= lookAt(at)
    return known[at]
  }
}

/** The reading with one more character taken as text, if all the examples have the same character next. */
function withLiteral(reading: Segmentation, examples: Example[]): Segmentation | undefined {
  const { places } = reading
  const first = examples[0]!
  const at = places[0]!
  const character = first.text.charAt(at)
  const cost = reading.cost + literalCost(first.latin.charAt(at))
  if (cost === Infinity || !examples.every(({ text }, index) => text[places[index]!] === character)) return undefined
  const { steps, rest, isRecased, values } = reading
  return { steps, rest: rest + character, cost, isRecased, places: places.map((place) => place + 1), values }
}

/** The readings with one more field. `matches` holds the matches of that field in each example. */
function withField(reading: Segmentation, field: DateField, matches: Match[][]): Segmentation[] {
  const step = { field, before: reading.rest }
  const cost = reading.cost + stepCost(reading.steps, step)
  if (cost === Infinity) return []
  const [inFirst = [], ...inOthers] = matches
  // The other examples take their longest match, since a shorter one would leave a digit or a letter over.
  const others = inOthers.map(longest)
  return inFirst.map((match) => {
    const taken = [match, ...others]
    const isRecased = reading.isRecased || taken.some((some) => some.isRecased)
    return {
      steps: [...reading.steps, { field, before: step.before, start: reading.places[0]!, end: match.end }],
      rest: '',
      cost: isRecased && !reading.isRecased ? cost + MISS_COST : cost,
      isRecased,
      places: taken.map(({ end }) => end),
      values: taken.map(({ value }, index) => ({ ...reading.values[index], [field.role]: value })),
    }
  })
}

/** A reading in another letter case cannot print the examples, so it must not take the place of one that can. */
function cheapestOf(beam: Segmentation[]): Segmentation[] {
  const sorted = beam.sort((a, b) => a.cost - b.cost)
  const exact = sorted.filter(({ isRecased }) => !isRecased)
  const recased = sorted.filter(({ isRecased }) => isRecased)
  return [...exact.slice(0, BEAM_WIDTH), ...recased.slice(0, RECASED_BEAM_WIDTH)]
}

/** The likely ways to read all the examples to their ends. */
export function segmentationsOf(examples: Example[], fields: DateField[], allows: FieldFilter): Segmentation[] {
  const { length } = examples[0]!.text
  const finders = examples.map((example, index) => matchesIn(example, fields, index === 0 ? allows : () => true))
  // A beam holds the readings that have reached one place in the first example.
  const beams = Array.from({ length: length + 1 }, (): Segmentation[] => [])
  const add = (reading: Segmentation): number => beams[reading.places[0]!]!.push(reading)
  add({
    steps: [],
    rest: '',
    cost: 0,
    isRecased: false,
    places: examples.map(() => 0),
    values: examples.map(() => ({})),
  })

  function extend(reading: Segmentation): void {
    const literal = withLiteral(reading, examples)
    if (literal) add(literal)
    const byExample = reading.places.map((place, index) => finders[index]!(place))
    for (const field of byExample[0]!.keys()) {
      const matches = byExample.map((byField) => byField.get(field))
      if (!matches.every((some) => some !== undefined)) continue
      for (const longer of withField(reading, field, matches)) add(longer)
    }
  }

  for (const beam of beams.slice(0, length)) {
    for (const reading of cheapestOf(beam)) extend(reading)
  }
  const isComplete = ({ places }: Segmentation): boolean =>
    examples.every(({ text }, index) => places[index] === text.length)
  return beams[length]!.filter(isComplete)
}
