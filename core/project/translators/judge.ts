/** Judges one entry of a catalogue by the rules of the translator that prints it. */
import { isTyped } from '../../messages/outline.ts'
import type { CatalogueEntry, EntryWarning, Translator } from './entry.ts'
import { userSees } from './examples.ts'
import { goesToIcu, judgeIcu } from './icu/judge.ts'
import { colonSyntax, hasColonPlaceholder } from './placeholders/colons.ts'
import { compareNames, type ReplacedSyntax } from './placeholders/compare.ts'
import { delimitedSyntax, hasDelimitedPlaceholder } from './placeholders/delimited.ts'
import { frameworkParams } from './placeholders/laravel-params.ts'
import { isFormat, printfSyntax, unformattedSyntax } from './placeholders/printf.ts'
import { pluralFault } from './plurals/faults.ts'
import { gettextPlural } from './plurals/gettext.ts'
import { laravelPlural } from './plurals/laravel.ts'
import { variantsWithCounts, type Plural } from './plurals/plural.ts'
import { symfonyPlural } from './plurals/symfony.ts'
import { realSources } from './sources.ts'
import { MAX_WARNINGS, wholeForm, type Syntax } from './variant.ts'

/** Matches a character of any syntax. Most entries have none, and cannot go wrong. */
const SYNTAX_MARK = /[%{|[\]#]|:\p{L}/u

const PLURALS: Partial<Record<Translator, (entry: CatalogueEntry) => Plural | undefined>> = {
  laravel: laravelPlural,
  symfony: symfonyPlural,
  gettext: gettextPlural,
}

type SyntaxName = 'colons' | 'delimited' | 'printf' | 'unformatted' | 'unknown'

/**
 * The syntax that the sources are written in. It need not be the translator's own, since code may pass a translated
 * text on to `sprintf()` or to a script.
 */
function syntaxOfSources({ translator, sources, flags = [] }: CatalogueEntry): SyntaxName | undefined {
  if (translator === 'laravel' && sources.some(hasColonPlaceholder)) return 'colons'
  // Nobody knows what prints an ICU message in such a catalogue, and its branches look like `{name}`.
  if (sources.some(isTyped)) return 'unknown'
  const hasFormat = sources.some(isFormat) && !flags.includes('no-php-format')
  const hasPercentName = sources.some((source) => hasDelimitedPlaceholder(source.replace(/[{#]/g, '')))
  if (hasFormat && !hasPercentName) return 'printf'
  if (sources.some(hasDelimitedPlaceholder)) return 'delimited'
  return translator === 'plain' && sources.some(hasColonPlaceholder) ? 'colons' : undefined
}

/** The syntax in which a placeholder may have been added to a text whose sources have none. */
function syntaxOfAdditions({ translator, key, forms, sources, flags = [] }: CatalogueEntry): SyntaxName {
  if (translator === 'laravel' && frameworkParams(key)) return 'colons'
  if (sources.length === 0 || forms.some(isTyped)) return 'unknown'
  const mayBeFormat = !flags.includes('no-php-format') && !sources.some((source) => source.includes('%'))
  if (mayBeFormat && forms.some(isFormat) && !forms.some(hasDelimitedPlaceholder)) return 'unformatted'
  return translator === 'laravel' ? 'colons' : 'delimited'
}

function withNames(entry: CatalogueEntry, { print, ...names }: ReplacedSyntax): Syntax {
  return {
    print,
    check: (variants) =>
      compareNames(
        entry,
        { ...names, example: (variant, fault) => userSees(variant, print(variant), fault) },
        variants,
      ),
  }
}

function syntaxOf(entry: CatalogueEntry, isPlural: boolean): Syntax {
  const isPassedCount = isPlural && entry.translator !== 'gettext'
  switch (syntaxOfSources(entry) ?? syntaxOfAdditions(entry)) {
    case 'colons':
      return withNames(entry, colonSyntax(entry, isPassedCount))
    case 'delimited':
      return withNames(entry, delimitedSyntax(entry, isPassedCount))
    case 'printf':
      return printfSyntax(entry)
    case 'unformatted':
      return unformattedSyntax(entry)
    case 'unknown':
      return { print: printerWithoutSource(entry, isPassedCount), check: () => [] }
  }
}

/** Without a source, a text's own placeholders are taken to be passed, so that a fault of its plural can be shown. */
function printerWithoutSource(entry: CatalogueEntry, isPassedCount: boolean): Syntax['print'] {
  const syntax = entry.translator === 'laravel' ? colonSyntax : delimitedSyntax
  return (variant) => syntax({ ...entry, sources: entry.forms }, isPassedCount).print(variant)
}

function judgeReplaced(entry: CatalogueEntry): EntryWarning[] {
  const plural = PLURALS[entry.translator]?.(entry)
  const variants = plural ? variantsWithCounts(plural) : entry.forms.map(wholeForm)
  const { print, check } = syntaxOf(entry, plural !== undefined)
  const warnings = check(variants.filter(({ text }) => text !== ''))
  const fault = plural && pluralFault({ entry, plural, variants, print })
  return fault ? [...warnings, fault] : warnings
}

/** The forms of a plural often share a mistake, which is reported once. A warning is kept before a note. */
function withoutRepeats(entry: CatalogueEntry, warnings: EntryWarning[]): EntryWarning[] {
  const kept = new Map<string, EntryWarning>()
  for (const warning of warnings) {
    const { code, form, start, end, severity, message } = warning
    const key = code === 'placeholder-dropped' ? message : `${code} ${entry.forms[form]!.slice(start, end)}`
    const earlier = kept.get(key)
    if (!earlier || (earlier.severity === 'note' && severity === 'warning')) kept.set(key, warning)
  }
  return [...kept.values()].slice(0, MAX_WARNINGS)
}

export async function judgeEntry(given: CatalogueEntry): Promise<EntryWarning[]> {
  const hasSyntax = (text: string): boolean => SYNTAX_MARK.test(text)
  if (given.forms.length === 1 && !hasSyntax(given.forms[0]!) && !given.sources.some(hasSyntax)) return []
  const entry = { ...given, sources: realSources(given) }
  const warnings = goesToIcu(entry) ? await judgeIcu(entry) : judgeReplaced(entry)
  return withoutRepeats(entry, warnings)
}
