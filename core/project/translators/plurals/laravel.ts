/**
 * Laravel's plurals, such as `{0} none|[1,*] :count`. This follows `choose()` in
 * https://github.com/illuminate/translation/blob/v8.83.26/MessageSelector.php
 */
import { isNumeric } from '../../../numbers/php/number.ts'
import type { CatalogueEntry, EntryWarning } from '../entry.ts'
import { userSees } from '../examples.ts'
import { placeIn, trimmedVariant, type Syntax, type Variant } from '../variant.ts'
import { countsFor, hasConditions, type Plural } from './plural.ts'
import { laravelRule } from './rules.ts'

/** Matches a condition, and captures what is inside its brackets. Laravel allows no space before it. */
const LEADING_CONDITION = /^[{[]([^[\]{}]*)[}\]]/

/** Matches the inside of a well-formed condition, such as `1`, `2,4` or `2,*`. */
const VALID_CONDITION = /^(?:\*|\s*-?[\d.]+\s*)(?:,(?:\*|Inf|\s*-?[\d.]+\s*))?$/

interface Form {
  variant: Variant
  condition: string | undefined
}

function formsOf(text: string): Form[] {
  return [...text.matchAll(/(?<=^|\|)[^|]*/g)].map((match) => {
    const [bracketed = '', condition] = LEADING_CONDITION.exec(match[0]) ?? []
    return { variant: trimmedVariant(match[0].slice(bracketed.length), match.index + bracketed.length), condition }
  })
}

/** PHP 8's `<=>`. It compares a number with other text as text, which is why `[2,Inf]` happens to work. */
function compare(count: number, bound: string): number {
  if (isNumeric(bound)) return count - Number(bound)
  return String(count) < bound ? -1 : 1
}

function holds(condition: string | undefined, count: number): boolean {
  if (condition === undefined) return false
  const comma = condition.indexOf(',')
  if (comma < 0) return compare(count, condition) === 0
  const from = condition.slice(0, comma)
  const to = condition.slice(comma + 1)
  const reachesFrom = from === '*' || compare(count, from) >= 0
  return reachesFrom && (to === '*' || compare(count, to) <= 0)
}

/** Matches a text that has one placeholder on both sides of its first bar, such as `:n day|:n days`. */
const SAME_IN_TWO_FORMS = /^[^|]{0,500}(:[a-z]\w{0,40})\b[^|]{0,500}\|[^|]{0,500}\1\b/

/** A bar may be ordinary text, so it takes more to show that `trans_choice()` is called. */
function isPlural({ forms, sources }: CatalogueEntry): boolean {
  const texts = [...forms, ...sources]
  if (texts.some(hasConditions) || sources.some((source) => SAME_IN_TWO_FORMS.test(source))) return true
  return texts.some((text) => text.includes('|')) && texts.some((text) => /:count/i.test(text))
}

export function laravelPlural(entry: CatalogueEntry): Plural | undefined {
  if (!isPlural(entry)) return undefined
  const text = entry.forms[0]!
  const forms = formsOf(text)
  const rule = laravelRule(entry.language)
  const counts = countsFor(text)
  const byCondition = (count: number): Form | undefined => forms.find(({ condition }) => holds(condition, count))
  const byRule = (count: number): Form | undefined => forms[rule?.(count) ?? 0]
  const choose = (count: number): Variant => (byCondition(count) ?? byRule(count) ?? forms[0]!).variant

  /** Laravel never throws. It falls back on a form that was written for other counts. */
  function missingForm(print: Syntax['print']): EntryWarning | undefined {
    if (forms.every(({ variant }) => variant.text === forms[0]!.variant.text)) return undefined
    const hasOwnForm = (count: number): boolean => {
      const ruled = byRule(count)
      return byCondition(count) !== undefined || (ruled !== undefined && ruled.condition === undefined)
    }
    // A plural that starts at 1 is usually not printed for 0.
    const count = counts.find((tried) => tried > 0 && !hasOwnForm(tried))
    if (count === undefined) return undefined
    const variant = { ...choose(count), count }
    const example = userSees(variant, print(variant))
    const mistyped = forms.find(({ condition }) => condition !== undefined && !VALID_CONDITION.test(condition))
    if (mistyped && mistyped.variant !== choose(count)) {
      const message = `The condition "${mistyped.condition}" is not a range such as [2,4] or [2,*], so ${count} takes another form.`
      return { code: 'message-syntax', severity: 'warning', message, ...placeIn(mistyped.variant), example }
    }
    return {
      code: 'missing-plural-form',
      severity: 'note',
      message: `No form is written for ${count} in ${entry.language}, so Laravel takes one that is meant for other counts.`,
      ...placeIn(variant),
      example,
    }
  }

  const variants = forms.map(({ variant }) => variant)
  return { variants, counts, choose, knowsLanguage: rule !== undefined, ownFault: missingForm }
}
