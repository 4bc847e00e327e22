/**
 * Symfony's plurals, such as `{0} none|]0,Inf[ %count%`. This follows `trans()` in
 * https://github.com/symfony/translation-contracts/blob/v2.5.2/TranslatorTrait.php
 */
import type { CatalogueEntry, EntryWarning } from '../entry.ts'
import { userSees, userSeesError } from '../examples.ts'
import { trimmedVariant, type Syntax, type Variant } from '../variant.ts'
import { countsFor, hasConditions, type Plural } from './plural.ts'
import { symfonyRule } from './rules.ts'

/** Matches a form. Two bars stand for one bar of its text. */
const FORM = /(?:\|\||[^|])+/g

const NUMBER = String.raw`-?\d+(?:\.\d+)?`

/** Matches a list of counts, such as `{1,2}`, and captures the counts. */
const LIST = /^\{\s*(-?\d[-\d\s*,?().+]*)\}/

/** Matches an interval, such as `]1,Inf[`. A bracket that points outwards leaves its bound out. */
const INTERVAL = new RegExp(
  String.raw`^(?<opening>[[\]])\s*(?<from>-Inf|${NUMBER})\s*,\s*(?<to>\+?Inf|${NUMBER})\s*(?<closing>[[\]])`,
)

/** Matches a label such as `one:`, which Symfony takes off a form of one line. */
const LABEL = /^\w+:(?=\s*[^\n]*$)/

/** Matches a capitalized label at the end of the text that comes before a form. */
const WORD_BEFORE_FORM = /(?<=(?:^|\|)\s?)[A-Z]\w*:\s*$/

interface Form {
  variant: Variant
  /** The form's condition. A form without one is chosen by its position, under the language's rule. */
  holds?: (count: number) => boolean
}

const boundOf = (text: string): number => Number(text.replace('Inf', 'Infinity'))

function isInInterval(count: number, { opening, from, to, closing }: Record<string, string>): boolean {
  const reachesFrom = opening === '[' ? count >= boundOf(from!) : count > boundOf(from!)
  return reachesFrom && (closing === ']' ? count <= boundOf(to!) : count < boundOf(to!))
}

function formOf({ text, start }: Variant): Form {
  const after = (prefix = ''): Variant => trimmedVariant(text.slice(prefix.length), start + prefix.length)
  const list = LIST.exec(text)
  if (list) {
    const listed = list[1]!.split(',').filter((item) => item.trim() !== '')
    return { variant: after(list[0]), holds: (count) => listed.some((item) => Number(item) === count) }
  }
  const interval = INTERVAL.exec(text)
  if (interval) return { variant: after(interval[0]), holds: (count) => isInInterval(count, interval.groups!) }
  return { variant: after(LABEL.exec(text)?.[0]) }
}

function choiceOf(text: string, language: string): Pick<Plural, 'variants' | 'choose'> {
  const forms = [...text.matchAll(FORM)].map((match) => formOf(trimmedVariant(match[0], match.index)))
  const unconditional = forms.filter(({ holds }) => !holds)
  const rule = forms.length > 1 ? symfonyRule(language) : undefined
  return {
    variants: forms.map(({ variant }) => variant),
    choose(count) {
      const chosen = forms.find(({ holds }) => holds?.(count)) ?? unconditional[rule?.(count) ?? 0]
      return chosen?.variant
    },
  }
}

/** Whether a text shows that it is passed `%count%`. Symfony's validator passes it with `{{ limit }}`. */
function isCounted(text: string): boolean {
  return text.includes('%count%') || hasConditions(text) || /\{\{ limit \}\}[^|]*\|/.test(text)
}

/** The sources' language is not known. Nearly always it has two forms, as English has. */
const SOURCE_LANGUAGE = 'en'

export function symfonyPlural({ forms, sources, language }: CatalogueEntry): Plural | undefined {
  const text = forms[0]!
  const hasForms = [text, ...sources].some((some) => some.includes('|') || hasConditions(some) || LABEL.test(some))
  const witnesses = sources.length > 0 ? sources : forms
  if (!hasForms || !witnesses.some(isCounted)) return undefined
  const { variants, choose } = choiceOf(text, language)
  const counts = countsFor(text)

  /** Whether the code may pass a count. Intervals that leave a count out may do so because it never comes. */
  function mayBePassed(count: number): boolean {
    const source = sources.find(isCounted)
    if (source === undefined) return count > 0 && !hasConditions(text)
    // Most plurals are printed only where there is something to count, unless the source has a condition for 0.
    if (count === 0 && !hasConditions(source)) return false
    return choiceOf(source, SOURCE_LANGUAGE).choose(count) !== undefined
  }

  function missingForm(): EntryWarning | undefined {
    const failing = counts.filter((count) => !choose(count))
    const passed = failing.find(mayBePassed)
    const count = passed ?? failing[0]
    if (count === undefined) return undefined
    return {
      code: 'missing-plural-form',
      severity: passed === undefined ? 'note' : 'warning',
      message: `This plural has no form for ${count} in ${language}, so Symfony throws.`,
      form: 0,
      start: 0,
      end: text.length,
      example: userSeesError({ count }, 'Symfony throws "Unable to choose a translation"'),
    }
  }

  /** Finds a word of the text, as in `Results: %count%`, that is taken for a label. Real labels are in small letters. */
  function lostWord(print: Syntax['print']): EntryWarning | undefined {
    for (const count of counts) {
      const variant = choose(count)
      const lost = variant && WORD_BEFORE_FORM.exec(text.slice(0, variant.start))
      if (!lost) continue
      const [word] = lost
      return {
        code: 'message-syntax',
        severity: 'warning',
        message: `Where %count% is passed, Symfony takes "${word.trim()}" for the label of a form, and does not print it. Put a label such as "text:" before it.`,
        form: 0,
        start: lost.index,
        end: lost.index + word.trimEnd().length,
        example: userSees({ count }, print({ ...variant, count })),
      }
    }
    return undefined
  }

  function ownFault(print: Syntax['print']): EntryWarning | undefined {
    const missing = missingForm()
    return missing?.severity === 'warning' ? missing : (lostWord(print) ?? missing)
  }

  return { variants, counts, choose, knowsLanguage: symfonyRule(language) !== undefined, ownFault }
}
