/**
 * Placeholders with a mark at each end, such as Symfony's `%name%` and `{{ name }}`. The marks are part of the key that
 * the code passes to `strtr()`, so only the exact text is filled in.
 */
import { escapeRegExp } from '../../../support/text.ts'
import type { CatalogueEntry, Translator } from '../entry.ts'
import { hasConditions } from '../plurals/plural.ts'
import { spanOfMatch } from '../variant.ts'
import { distinct, type ReplacedSyntax, type Placeholder, type Stray } from './compare.ts'
import { Replacer } from './replacer.ts'

const WORD = String.raw`[\p{L}\p{M}\p{N}_]+`

/** Matches a name of a few words, since a translator may turn `%user%` into `%nom d'utilisateur%`. */
const NAME = String.raw`${WORD}(?:[ .'’-]${WORD}){0,3}`

/**
 * Matches `%name%`. It leaves out the percentages of `5%to10%`, the bytes of an address as in `%C3%A9`, and the text
 * between two of printf's conversions, as in `%sHelp%s` or
 * `%Y%m`.
 */
const IN_PERCENT_SIGNS = String.raw`(?<!\d)%(?!\d(?!%)|[a-zA-Z]%[a-zA-Z]|[\dA-F]{2}%[\dA-F]{2}|[sd][^%]{0,60}%(?:[sd]|\d\$))${NAME}%`

/** Matches `% name %`, which is what machine translation makes of a placeholder. */
const IN_SPACED_PERCENT_SIGNS = String.raw`(?<!\d\s?)% ${WORD}(?<!\d) %`

const PLACEHOLDER = new RegExp(
  [
    IN_PERCENT_SIGNS,
    IN_SPACED_PERCENT_SIGNS,
    String.raw`\{\{ ?${NAME} ?\}\}`,
    String.raw`\{[$:]?${NAME}\}`,
    `###${NAME}###`,
  ].join('|'),
  'gu',
)

/** Matches a name as programmers write it. */
const PARAM_NAME = /^\w[\w.-]*$/

/** Matches text such as `%s%`, `%d%` and `%Y-m%`, which is printf's or strftime's. */
const CONVERSION = /^%(?:[a-z][ .-]|[sd]%$)/i

/** A placeholder's opening marks: `%`, `{`, `{{` or `###`. */
const marksOf = ({ written }: Placeholder): string => /^[%{#]+/.exec(written)![0]

function delimitedIn(text: string): Omit<Stray, 'likelihood'>[] {
  return [...text.matchAll(PLACEHOLDER)].map((match) => {
    const [written] = match
    return { name: written.replace(/^[%{#$: ]+|[%}# ]+$/g, ''), written, ...spanOfMatch(match) }
  })
}

/** Matches the `{0}` or `{1}` that starts a form of a plural. */
const COUNT_CONDITION = /(?<=^|\|)\s?\{\d+\}/g

function placeholdersOf(source: string): Placeholder[] {
  const isPlural = hasConditions(source) || (source.includes('|') && source.includes('%count%'))
  const text = isPlural ? source.replace(COUNT_CONDITION, '') : source
  const found = delimitedIn(text).filter(({ written }) => !CONVERSION.test(written) && !written.startsWith('% '))
  return found.filter(({ name }) => PARAM_NAME.test(name))
}

export const hasDelimitedPlaceholder = (source: string): boolean => placeholdersOf(source).length > 0

/** The marks of the placeholders that a translator's projects use, even where a source has none. */
const USUAL_MARKS: Partial<Record<Translator, string>> = { symfony: '%', plain: '%', cake: '{' }

/** Symfony's validator passes these to every message. */
const VALIDATOR_PLACEHOLDERS = ['value', 'label'].map((name) => ({ name, written: `{{ ${name} }}` }))

/**
 * The spellings of a placeholder that are filled in. A template library, for which Laravel's projects keep `{name}` and
 * others `{{name}}`, ignores the spaces inside the braces. Symfony's validator does not.
 */
function spellingsOf(placeholder: Placeholder, translator: Translator): Placeholder[] {
  const { name, written } = placeholder
  const opening = marksOf(placeholder)
  const isValidators = translator === 'symfony' && written.startsWith('{{ ')
  const isTemplates = opening === '{{' ? !isValidators : opening === '{' && translator === 'laravel'
  if (!isTemplates) return [placeholder]
  const closing = '}'.repeat(opening.length)
  const insides = [name, ` ${name} `, ` ${name}`, `${name} `]
  return [placeholder, ...insides.map((inside) => ({ name, written: opening + inside + closing }))]
}

/** Matches a name that has kept a mark at one end at least, as in `%name`, `% name %` or `{{ name }`, or has Laravel's. */
function damagedMarks(name: string): RegExp {
  // A number beside a percent sign is a percentage.
  const percent = /^\d/.test(name) ? '' : '%％٪'
  const opening = String.raw`[{｛${percent}]{1,2}:?\s?`
  const closing = String.raw`\s?[}｝${percent}]{1,2}`
  const word = String.raw`(?<!\w)${escapeRegExp(name)}(?!\w)`
  return new RegExp(String.raw`${opening}${word}(?:${closing})?|${word}${closing}|(?<!\w):${word}`)
}

/** `isPlural` says that the entry is one of Symfony's plurals, which are passed `%count%`. */
export function delimitedSyntax({ sources, translator }: CatalogueEntry, isPlural: boolean): ReplacedSyntax {
  const inSources = sources.flatMap(placeholdersOf)
  const passed = inSources.flatMap((placeholder) => spellingsOf(placeholder, translator))
  if (translator === 'symfony') passed.push(...VALIDATOR_PLACEHOLDERS)
  if (isPlural) passed.push({ name: 'count', written: translator === 'laravel' ? ':count' : '%count%' })
  const replacer = new Replacer(passed)
  // What the source has too is either a param or ordinary text, and is right in both cases.
  const inSourceText = new Set(sources.flatMap(delimitedIn).map(({ written }) => written))
  const marksInUse = [USUAL_MARKS[translator], ...inSources.map(marksOf)]

  function likelihoodOf(found: Placeholder): Stray['likelihood'] {
    if (CONVERSION.test(found.written)) return 'possible'
    if (found.written.startsWith('% ')) return 'likely'
    return PARAM_NAME.test(found.name) && marksInUse.includes(marksOf(found)) ? 'certain' : 'likely'
  }

  return {
    expected: distinct(inSources),
    read(text) {
      const { filled, rest } = replacer.blankOut(text)
      const found = delimitedIn(rest).filter(({ written }) => !inSourceText.has(written))
      // A constraint passes more params than its message prints, and a count may be passed only to choose a form.
      const isComplete = inSources.every(({ name }) => filled.has(name))
      const mayBePassed = ({ name, written }: Placeholder): boolean =>
        isComplete && !filled.has(name.toLowerCase()) && /^(?:\{\{ |%count%)/.test(written)
      const strays = found.map((some) => ({ ...some, likelihood: likelihoodOf(some), mayBePassed: mayBePassed(some) }))
      return { filled, rest, strays }
    },
    damaged: damagedMarks,
    print: (variant) => replacer.print(variant),
  }
}
