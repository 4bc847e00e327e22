/** Judges a translation that the code passes to `sprintf()`, with the arguments that its source takes. */
import type { CatalogueEntry, EntryWarning } from '../entry.ts'
import { SAMPLE_NUMBER, sampleOf, userSees, userSeesError } from '../examples.ts'
import { showsAllParams } from '../sources.ts'
import { formWith, placeIn, severityIn, spanOfMatch, type Syntax, type Variant } from '../variant.ts'
import { conversionsOf, printFormat, type Conversion } from './printf-format.ts'

/** Matches a conversion that people write on purpose. PHP also reads the `% o` of "50% off" as one. */
const DELIBERATE = /^%(?:%|(?:\d\d?\$)?(?:'.|[-+0])*\d{0,2}(?:\.\d+)?l?[sdfu])$/

const isDeliberate = ({ written, fault }: Conversion): boolean => !fault && DELIBERATE.test(written)

/** Whether a conversion takes an argument, and is not just the start of a name such as `%site`. */
function isPlaceholderIn(text: string, { argument, written, end }: Conversion): boolean {
  if (argument === undefined) return false
  return written.includes('$') || !/^[a-z_]{2}/.test(text.slice(end, end + 2))
}

/** Whether a text is clearly written for printf: it takes an argument, and has no percent sign that is ordinary text. */
export function isFormat(text: string): boolean {
  if (!text.includes('%')) return false
  const conversions = conversionsOf(text)
  return conversions.every(isDeliberate) && conversions.some((conversion) => isPlaceholderIn(text, conversion))
}

const takesNumber = ({ type }: Conversion): boolean => type !== 's' && type !== '%'

const argumentsIn = (count: number): string => (count === 1 ? '1 argument' : `${count} arguments`)

/** Matches what is left of a conversion that was typed wrongly: `％s`, `1$s` `$s`, or ICU's `{0}`. */
const DAMAGED = /[％٪] ?(?:\d\$)?[sd]|(?<![%\d])\d\$[sd]|(?<![\p{L}%\d$])\$[sd]\b|\{\d\}|%%[sd]\b/u

/** Matches a conversion whose position is mistyped, as in `%s$1`, `%1s$` or `%1%s`. */
const MISPLACED_POSITION = /%[sd]\d?\$\d?(?<=\d\$?)|%\d[sd]\$|%\d%[sd]|\$\d%[sd]/

const STRAY_PERCENT_HINT = 'A percent sign is written %%.'

class PrintfJudge {
  /** For each argument that the code passes, the conversion by which the source prints it, if it does. */
  private readonly passed: (Conversion | undefined)[] = []

  constructor(private readonly entry: CatalogueEntry) {
    for (const conversion of entry.sources.filter(isFormat).flatMap(conversionsOf)) {
      if (conversion.argument !== undefined) this.passed[conversion.argument] ??= conversion
    }
  }

  print = ({ text, count }: Variant): string | undefined => {
    const samples = Array.from(this.passed, (conversion, index) => {
      // A plural's only argument is its count, even where it is printed by `%s`.
      const isNumber = (conversion && takesNumber(conversion)) || (count !== undefined && this.passed.length === 1)
      return isNumber ? (count ?? SAMPLE_NUMBER) : sampleOf(String(index + 1))
    })
    return printFormat(text, samples)
  }

  /** Guesses what a conversion that PHP refuses was meant to be. */
  private repaired(variant: Variant, { start }: Conversion): string | undefined {
    const replace = (length: number, text: string): string | undefined => {
      const form = formWith(this.entry, variant, [{ start, end: start + length, text }])
      const mended = { ...variant, text: form }
      const isWhole = this.print(mended) !== undefined && this.droppedBy([mended]).length === 0
      return isWhole ? form : undefined
    }
    // This matches `%S`, and a position with spaces in it or without its type, such as `%1 $ s` or `%1$`.
    const [typed, position, type] = /^% ?(?:(\d) ?\$ ?)?([sd]\b)?/i.exec(variant.text.slice(start))!
    if (!position && !type) return replace(1, '%%')
    const meantType = type?.toLowerCase() ?? this.passed[Number(position) - 1]?.type ?? 's'
    return replace(typed.trimEnd().length, position ? `%${position}$${meantType}` : `%${meantType}`)
  }

  /** Finds why `sprintf()` throws, if it does. */
  private thrown(variant: Variant, conversions: Conversion[]): EntryWarning | undefined {
    const spare = conversions.find(({ argument = -1 }) => argument >= this.passed.length)
    const refused = conversions.find(({ fault }) => fault)
    if (!refused && !spare) return undefined
    const common = { severity: severityIn(variant), example: userSeesError(variant, 'sprintf() throws on PHP 8') }
    // A percent sign that was meant as text may take an argument, and leave none for a later conversion.
    const culprit = refused ?? conversions.find((conversion) => !isDeliberate(conversion))
    if (!culprit) {
      const message = `The source takes ${argumentsIn(this.passed.length)}, so none is passed for this ${spare!.written}.`
      const addedParam = String(Math.max(...conversions.map(({ argument = 0 }) => argument)))
      return { code: 'placeholder-not-in-source', message, ...common, ...placeIn(variant, spare), addedParam }
    }
    const reason = culprit.fault ?? 'it takes an argument, and too few are passed'
    const hint = /^%[\dSD$]/.test(culprit.written) ? '' : ` ${STRAY_PERCENT_HINT}`
    return {
      code: 'message-syntax',
      message: `PHP reads ${JSON.stringify(culprit.written)} as a conversion, but ${reason}.${hint}`,
      ...common,
      ...placeIn(variant, culprit),
      suggestion: this.repaired(variant, culprit),
    }
  }

  private damaged(variant: Variant, lacksArgument: boolean): EntryWarning | undefined {
    const slips = lacksArgument ? [MISPLACED_POSITION, DAMAGED] : [MISPLACED_POSITION]
    const isNew = (slip: RegExp): boolean =>
      slip.test(variant.text) && !this.entry.sources.some((text) => slip.test(text))
    const match = slips.find(isNew)?.exec(variant.text)
    if (!match) return undefined
    return {
      code: 'message-syntax',
      severity: severityIn(variant),
      message: `${JSON.stringify(match[0])} is not a conversion such as %s or %1$s, so some of it is printed as it is.`,
      ...placeIn(variant, spanOfMatch(match)),
      example: userSees(variant, this.print(variant)),
    }
  }

  /** Finds a conversion that PHP accepts, and reads otherwise than it was meant. */
  private misread(variant: Variant, conversions: Conversion[]): EntryWarning | undefined {
    const warning = (conversion: Conversion, reason: string): EntryWarning => ({
      code: 'message-syntax',
      severity: severityIn(variant),
      message: `PHP reads ${JSON.stringify(conversion.written)} as ${reason}.`,
      ...placeIn(variant, conversion),
      example: userSees(variant, this.print(variant)),
    })
    const isNew = ({ written }: Conversion): boolean => !this.entry.sources.some((source) => source.includes(written))
    const widened = conversions.find(
      ({ written, width, argument }) => /^%[1-9][sd]$/.test(written) && width - 1 !== argument,
    )
    if (widened && widened.width <= this.passed.length && isNew(widened)) {
      return warning(widened, 'a width, so the arguments keep their order. A position ends in $')
    }
    const inWord = conversions.find(
      ({ written, end }) => /^% [sd]$/.test(written) && /\p{L}/u.test(variant.text.charAt(end)),
    )
    return inWord && warning(inWord, 'a conversion, which takes the first letter of the word')
  }

  /** Finds text that is printed as a number, and so as 0. */
  private mistyped(variant: Variant, conversions: Conversion[]): EntryWarning | undefined {
    const inSource = ({ argument = -1 }: Conversion): Conversion | undefined => this.passed[argument]
    const isGarbled = (conversion: Conversion): boolean => !/[sdfu%]/i.test(conversion.type)
    const asNumber = conversions.find((some) => isGarbled(some) || (takesNumber(some) && inSource(some)?.type === 's'))
    if (!asNumber) return undefined
    const isSwapped = conversions.some((some) => some.type === 's' && takesNumber(inSource(some) ?? some))
    const remedy = isSwapped ? ' To change their order, give positions, as in %2$d and %1$s.' : ''
    return {
      code: 'argument-type-conflict',
      // By itself, `%d` for a source's `%s` is right if that argument is always a whole number.
      severity: isSwapped || isGarbled(asNumber) ? severityIn(variant) : 'note',
      message: `${JSON.stringify(asNumber.written)} takes the argument of the source's ${inSource(asNumber)?.written ?? 'text'}, and prints it as another type.${remedy}`,
      ...placeIn(variant, asNumber),
      example: userSees(variant, this.print(variant)),
    }
  }

  /** The source's conversions whose arguments none of these texts prints. */
  private droppedBy(variants: Variant[]): Conversion[] {
    const taken = new Set(variants.flatMap(({ text }) => conversionsOf(text)).map(({ argument }) => argument))
    return this.passed.filter((conversion): conversion is Conversion => !taken.has(conversion?.argument))
  }

  private faultOf(variant: Variant): EntryWarning | undefined {
    const conversions = conversionsOf(variant.text)
    return (
      this.thrown(variant, conversions) ??
      this.damaged(variant, this.droppedBy([variant]).length > 0) ??
      this.misread(variant, conversions) ??
      this.mistyped(variant, conversions)
    )
  }

  check = (variants: Variant[]): EntryWarning[] => {
    const faults = variants.flatMap((variant) => this.faultOf(variant) ?? [])
    const [first] = variants
    if (faults.length > 0 || !first) return faults
    // Arguments without positions are taken in order, so which one the translator left out is not known.
    const dropped = this.droppedBy(variants)
    if (dropped.length === 0) return []
    const message = `The source prints ${argumentsIn(this.passed.length)}, and this translation leaves ${dropped.length} out.`
    const example = userSees(first, this.print(first))
    return [{ code: 'placeholder-dropped', severity: 'note', message, ...placeIn(first), example }]
  }
}

export const printfSyntax = (entry: CatalogueEntry): Syntax => new PrintfJudge(entry)

/** For a source without conversions. Such a text is not passed to printf, so a `%s` in its translation stays raw. */
export function unformattedSyntax(entry: CatalogueEntry): Syntax {
  // A project's own translator may pass the same arguments to many texts, of which the base language prints few.
  const isSure = showsAllParams(entry) && (entry.translator !== 'plain' || entry.sources.includes(entry.key))
  const warningOf = (variant: Variant): EntryWarning => {
    const added = conversionsOf(variant.text).find((conversion) => isPlaceholderIn(variant.text, conversion))!
    return {
      code: 'placeholder-not-in-source',
      severity: isSure ? severityIn(variant) : 'note',
      message: `The source takes no argument, so ${added.written} is printed as it is, or makes sprintf() throw.`,
      ...placeIn(variant, added),
      example: userSees(variant, variant.text, added.written),
      addedParam: String(added.argument),
    }
  }
  return {
    print: ({ text }) => text,
    check: (variants) => variants.filter(({ text }) => isFormat(text)).map(warningOf),
  }
}
