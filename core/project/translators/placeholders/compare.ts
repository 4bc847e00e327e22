/** Compares the named placeholders of a translation with those of its source, in whichever way they are written. */
import { isTypoOf, nearestOf } from '../../../support/names.ts'
import type { CatalogueEntry, EntryWarning, Span } from '../entry.ts'
import { showsAllParams } from '../sources.ts'
import { formWith, MAX_WARNINGS, placeIn, severityIn, spanOfMatch, type Syntax, type Variant } from '../variant.ts'

export interface Placeholder {
  name: string
  /** The name with its marks, such as `:name` or `%name%`. */
  written: string
}

/** Text that looks like a placeholder, and that no param is known to fill. */
export interface Stray extends Placeholder, Span {
  /**
   * `certain` can hardly be ordinary text. `likely` is taken for a placeholder only where one of the source's is
   * missing, and `possible` only where it is a slight misspelling of a missing one.
   */
  likelihood: 'certain' | 'likely' | 'possible'
  /** True where the code may pass this param although the source does not print it. */
  mayBePassed?: boolean
}

/** What stands in one variant. */
export interface Reading {
  /** The names of the params that are filled in. */
  filled: Set<string>
  strays: Stray[]
  /** The text with its filled placeholders blanked out, so that offsets stay as they were. */
  rest: string
}

export interface NamedSyntax {
  /** The placeholders that the source prints. */
  expected: Placeholder[]
  read: (text: string) => Reading
  /** Matches a name whose marks are damaged, as in `: name` or `%name`. */
  damaged: (name: string) => RegExp
  /** Says what the user sees of a variant, with `fault` in view. */
  example: (variant: Variant, fault?: string) => string | undefined
}

/** A syntax whose placeholders are simply replaced by their values. */
export type ReplacedSyntax = Omit<NamedSyntax, 'example'> & Pick<Syntax, 'print'>

/** Everything about one variant that its warnings need. */
interface Comparison {
  entry: CatalogueEntry
  syntax: NamedSyntax
  variant: Variant
  reading: Reading
  /** The source's placeholders that the variant lacks. */
  missing: Placeholder[]
}

const overlap = (a: Span, b: Span): boolean => a.start < b.end && b.start < a.end

function isPlaceholder({ name, likelihood }: Stray, missing: Placeholder[]): boolean {
  if (likelihood === 'certain') return true
  if (likelihood === 'likely') return missing.length > 0
  return missing.some((placeholder) => isTypoOf(name, placeholder.name))
}

/** Guesses which of the missing placeholders each of the `names` stands for. */
function guessMeant(names: string[], missing: Placeholder[]): Map<string, Placeholder> {
  const meant = new Map<string, Placeholder>()
  const left = new Map(missing.map((placeholder) => [placeholder.name, placeholder]))
  for (const name of names) {
    const nearest = nearestOf(name, [...left.keys()])
    if (nearest === undefined) break
    // A translated name does not resemble the original, so the two are paired in the order of the texts.
    const [first] = left.keys()
    const chosen = isTypoOf(name, nearest) || names.length !== missing.length ? nearest : first!
    meant.set(name, left.get(chosen)!)
    left.delete(chosen)
  }
  return meant
}

/**
 * Whether the call has to tell. It does for an added placeholder, and where the source may be the one to mislead: by an
 * ending as in `:distancekm`, or by a misspelling.
 */
function callMayExcuse({ name }: Stray, original: Placeholder | undefined): boolean {
  if (!original) return true
  if (name.toLowerCase() === original.name.toLowerCase()) return false
  const hasSameLetters = [...name].sort().join() === [...original.name].sort().join()
  return original.name.startsWith(name) || hasSameLetters || isTypoOf(name, original.name)
}

/** What would make a stray placeholder right after all, where that cannot be ruled out. */
function conditionOf(stray: Stray, entry: CatalogueEntry, { expected }: NamedSyntax): string | undefined {
  // Some projects have a formatter that takes a modifier after the name, as in `{language.genitive}`.
  const hasModifier = expected.some(({ name }) => stray.name.startsWith(`${name}.`))
  if (hasModifier) return 'the project’s own formatter knows this ending'
  const mayBePassed = stray.mayBePassed || (expected.length === 0 && !showsAllParams(entry))
  return mayBePassed ? 'the code passes it anyway' : undefined
}

function strayWarnings({ entry, syntax, variant, missing }: Comparison, strays: Stray[]): EntryWarning[] {
  const meant = guessMeant([...new Set(strays.map(({ name }) => name))], missing)
  const renamings = strays.flatMap((stray) => {
    const original = meant.get(stray.name)
    if (!original) return []
    // In an ICU message only the name is replaced, since a type and branches may follow it.
    const isOnlyName = stray.end - stray.start < stray.written.length
    return { ...stray, text: isOnlyName ? original.name : original.written }
  })
  return strays.map((stray) => {
    const original = meant.get(stray.name)
    const condition = conditionOf(stray, entry, syntax)
    const instead = original ? ` It has ${original.written}.` : ''
    const outcome = condition ? `unless ${condition}, it` : 'it'
    return {
      code: 'placeholder-not-in-source',
      severity: condition ? 'note' : severityIn(variant),
      message: `The source has no placeholder ${stray.written}, so ${outcome} is printed as it is.${instead}`,
      ...placeIn(variant, stray),
      example: syntax.example(variant, stray.written),
      suggestion: original && formWith(entry, variant, renamings),
      addedParam: callMayExcuse(stray, original) ? stray.name : undefined,
    }
  })
}

function damageWarnings({ entry, syntax, variant, reading, missing }: Comparison, strays: Stray[]): EntryWarning[] {
  return missing.flatMap(({ name, written }) => {
    const match = syntax.damaged(name).exec(reading.rest)
    if (!match) return []
    const span = spanOfMatch(match)
    if (strays.some((stray) => overlap(stray, span))) return []
    // The space in `field: name` belongs before the colon.
    const followsWord = /\p{L}/u.test(variant.text.charAt(span.start - 1))
    const text = followsWord && /^:\s/.test(match[0]) ? ` ${written}` : written
    // After the name in ICU's `{count, plural, …}`, the type and the branches would be left over.
    const hasType = match[0].startsWith('{') && variant.text[span.end] === ','
    return {
      code: 'message-syntax',
      severity: severityIn(variant),
      message: `${JSON.stringify(match[0])} is not the placeholder ${written}, so it is printed as it is.`,
      ...placeIn(variant, span),
      example: syntax.example(variant, match[0]),
      suggestion: hasType ? undefined : formWith(entry, variant, [{ ...span, text }]),
    }
  })
}

/** Matches a conversion such as `%s` or `%1$d`, as a catalogue keeps it from an older version of its project. */
const CONVERSION = /%(?:\d\$)?[sd](?![\w%])/g

function leftoverConversions({ entry, reading }: Comparison): Stray[] {
  if (entry.sources.some((source) => source.match(CONVERSION))) return []
  return [...reading.rest.matchAll(CONVERSION)].map((match) => {
    const [written] = match
    return { name: written, written, likelihood: 'likely', ...spanOfMatch(match) }
  })
}

function warningsOf(comparison: Comparison): EntryWarning[] {
  const { reading, missing } = comparison
  const candidates = reading.strays.length > 0 ? reading.strays : leftoverConversions(comparison)
  const strays = candidates.filter((stray) => isPlaceholder(stray, missing)).slice(0, MAX_WARNINGS)
  return [...strayWarnings(comparison, strays), ...damageWarnings(comparison, strays)]
}

/** A form of a plural may leave a param out, so only one that every form lacks counts as dropped. */
function droppedNotes(comparisons: Comparison[]): EntryWarning[] {
  const [first] = comparisons
  if (!first?.entry.sources.length) return []
  const { syntax, variant, missing } = first
  const dropped = missing.filter(({ name }) => comparisons.every(({ reading }) => !reading.filled.has(name)))
  return dropped.map(({ written }) => ({
    code: 'placeholder-dropped',
    severity: 'note',
    message: `The source prints ${written}, and this translation leaves it out.`,
    ...placeIn(variant),
    example: syntax.example(variant),
  }))
}

export function compareNames(entry: CatalogueEntry, syntax: NamedSyntax, variants: Variant[]): EntryWarning[] {
  const comparisons = variants.map((variant) => {
    const reading = syntax.read(variant.text)
    const missing = syntax.expected.filter(({ name }) => !reading.filled.has(name)).slice(0, MAX_WARNINGS)
    return { entry, syntax, variant, reading, missing }
  })
  const warnings = comparisons.flatMap(warningsOf)
  return warnings.length > 0 ? warnings : droppedNotes(comparisons)
}

/** Keeps the first placeholder of each name. */
export function distinct(placeholders: Placeholder[]): Placeholder[] {
  const firsts = new Map<string, Placeholder>()
  for (const placeholder of placeholders) {
    if (!firsts.has(placeholder.name)) firsts.set(placeholder.name, placeholder)
  }
  return [...firsts.values()]
}
