/** What can be wrong with the choice between the forms of a plural, whichever translator makes it. */
import type { CatalogueEntry, EntryWarning } from '../entry.ts'
import { userSees } from '../examples.ts'
import { placeIn, spanOfMatch, type Syntax, type Variant } from '../variant.ts'
import { CONDITION, hasConditions, type Plural } from './plural.ts'

/** An entry's plural, whose `variants` know their counts, and the way in which they are printed. */
export interface PrintedPlural {
  entry: CatalogueEntry
  plural: Plural
  variants: Variant[]
  print: Syntax['print']
}

/** Matches what stands between a form's text and the next condition, where only a bar should. */
const BEFORE_CONDITION = new RegExp(String.raw`(?<=[^\s|｜])\s?[|｜]?\s?(?=${CONDITION.source})`, 'g')

function withBarsBeforeConditions(text: string): string | undefined {
  const mended = text.replace(BEFORE_CONDITION, '|').trimStart()
  return mended === text ? undefined : mended
}

/** Matches a condition with the wrong brackets at the start of a form, such as `(2,*)`, `[1,*)` or `[1]`. */
const MISTYPED_CONDITION = /^[([] ?\d+ ?, ?(?:\d+|\*|Inf) ?[)\]]|^\[\d+\]/

/** Finds a condition that the translator does not take for one, as after a space or a lost bar. */
function printedCondition({ entry, variants, print }: PrintedPlural): EntryWarning | undefined {
  const usesConditions = [...entry.forms, ...entry.sources].some(hasConditions)
  for (const variant of variants) {
    const match = CONDITION.exec(variant.text) ?? MISTYPED_CONDITION.exec(variant.text)
    if (!match || variant.isUnused) continue
    // Inside a form, `{0}` may be a placeholder of another library, which the source then has in the same way.
    const isInSourceText = entry.sources.some((source) => source.includes(` ${match[0]}`))
    if (match.index > 0 && isInSourceText) continue
    // Where nothing else is a condition, this is one only at the start of a form, and if it is new in the translation.
    const isNew = entry.sources.length > 0 && !entry.sources.some((source) => source.includes(match[0]))
    if (!usesConditions && (match.index > 0 || !isNew)) continue
    const rule =
      entry.translator === 'laravel'
        ? 'Laravel reads {1} or [2,*] only at the very start of a form, with no space after the bar.'
        : 'Symfony reads {1}, [2,4] or ]4,Inf[ only at the start of a form, after a bar.'
    return {
      code: 'message-syntax',
      severity: 'warning',
      message: `${match[0]} is printed as text. ${rule}`,
      ...placeIn(variant, spanOfMatch(match)),
      example: userSees(variant, print(variant), match[0]),
      suggestion: entry.translator === 'laravel' ? withBarsBeforeConditions(entry.forms[0]!) : undefined,
    }
  }
  return undefined
}

/** Finds a bar that leaves a form empty, and a wide or doubled bar that parts nothing. */
function misplacedBar({ entry, variants, print }: PrintedPlural): EntryWarning | undefined {
  const source = entry.sources.find((text) => /[^|]\|[^|]/.test(text))
  if (source === undefined) return undefined
  // A source may leave a form empty on purpose, as in `|s` or `{0}|[1,*] :count more`.
  const mayBeEmpty = /(?:^|[|}\]])\s?(?:\||$)/.test(source)
  const empty = variants.find(({ text, count = 0 }) => text === '' && count > 0)
  if (empty && !mayBeEmpty) {
    const message = `The form for ${empty.count} is empty.`
    return {
      code: 'missing-plural-form',
      severity: 'warning',
      message,
      ...placeIn(empty),
      example: userSees(empty, ''),
    }
  }
  const [only] = variants
  const match = variants.length === 1 ? /｜|\|\|/.exec(only!.text) : null
  if (!only || !match) return undefined
  return {
    code: 'message-syntax',
    severity: 'warning',
    message: `Only a single plain | parts the forms of a plural, so here all of them are printed.`,
    ...placeIn(only, spanOfMatch(match)),
    // Symfony prints two bars as one.
    example: userSees(only, print({ ...only, text: only.text.replaceAll('||', '|') })),
    suggestion: entry.forms[0]!.replace(/｜|\|\|/g, '|'),
  }
}

/** Matches a 1 that stands by itself, and is no part of a placeholder or of a longer number. */
const WRITTEN_ONE = /(?<![\w%$#.,:‹-])1(?![\w$›]|[.,:]\d)/

/** Finds a form such as `1 file` that the language also uses for 21, or for every count. */
function oneForOtherCounts({ entry, plural, variants, print }: PrintedPlural): EntryWarning | undefined {
  const forOne = plural.choose(1)
  const match = forOne && WRITTEN_ONE.exec(forOne.text)
  if (!match) return undefined
  const count = plural.counts.find((tried) => tried > 1 && plural.choose(tried) === forOne)
  if (count === undefined) return undefined
  const showsCount = (variant: Variant): boolean => print({ ...variant, count })?.includes(String(count)) ?? false
  if (showsCount(forOne) || !variants.some(showsCount)) return undefined
  const variant = { ...forOne, count }
  return {
    code: 'one-is-not-only-1',
    severity: plural.knowsLanguage ? 'warning' : 'note',
    message: `In ${entry.language} this form is also chosen for ${count}, but it has a 1 in place of the count.`,
    ...placeIn(variant, spanOfMatch(match)),
    example: userSees(variant, print(variant)),
  }
}

/** Reports only the first fault, since the others usually follow from it. */
export function pluralFault(printed: PrintedPlural): EntryWarning | undefined {
  const own = printed.plural.ownFault(printed.print)
  if (own?.severity === 'warning') return own
  const barFault =
    printed.entry.translator === 'gettext' ? undefined : (printedCondition(printed) ?? misplacedBar(printed))
  return barFault ?? oneForOtherCounts(printed) ?? own
}
