/** The plurals of a `.po` file, whose header `Plural-Forms` says which `msgstr[N]` a count takes. */
import type { CatalogueEntry, EntryWarning } from '../entry.ts'
import { userSees } from '../examples.ts'
import { placeIn, wholeForm } from '../variant.ts'
import { compileRule } from './expression.ts'
import { COUNTS, type Plural } from './plural.ts'

/** Matches a header's rule, and captures its expression. */
const RULE = /\bplural\s*=([^;]*)/

/** Gives `undefined` for an entry without plural forms, and where the header has no rule that can be read. */
export function gettextPlural({ key, forms, sources, pluralForms = '' }: CatalogueEntry): Plural | undefined {
  if (forms.length < 2) return undefined
  const rule = compileRule(RULE.exec(pluralForms)?.[1] ?? '')
  if (!rule) return undefined
  const variants = forms.map(wholeForm)

  const missingForm = (): EntryWarning | undefined => {
    // An entry whose first form is empty counts as not translated, and is left out of the compiled catalogue.
    if (forms[0] === '') return undefined
    // With an empty `msgid_plural`, the code never asks for a plural.
    if (sources.every((source) => source === key)) return undefined
    const count = COUNTS.find((tried) => !forms[rule(tried)])
    if (count === undefined) return undefined
    const index = rule(count)
    const empty = variants[index]
    const fault = empty ? 'is empty' : 'is missing'
    return {
      code: 'missing-plural-form',
      severity: 'warning',
      message: `The header Plural-Forms sends ${count} to msgstr[${index}], which ${fault}.`,
      ...placeIn(empty ?? variants.at(-1)!),
      // In place of a missing form, WordPress prints the untranslated text, and gettext prints the first form.
      example: empty && userSees({ count }, ''),
    }
  }

  return {
    variants,
    counts: COUNTS,
    choose: (count) => variants[rule(count)],
    knowsLanguage: true,
    ownFault: missingForm,
  }
}
