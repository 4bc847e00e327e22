/** Finds what pasted code sets besides its pattern: a locale, a zone, a calendar, and the params of a message. */
import type { Value } from '../../formatter/values.ts'
import { isGroup, listsIn, type Term } from '../php/tokens/terms.ts'
import { entriesIn } from '../scan/sites/expressions.ts'
import { scalarOf } from './format-calls.ts'

export interface Setting {
  name: keyof typeof SIGNS
  /** What it is set to, where that is written out. */
  value?: string
}

/** For each setting: the signs of it with its value, which the first group captures, and then the signs without. */
const SIGNS = {
  locale: [
    // As in `new IntlDateFormatter('de_DE'`, `'locale' => 'fr'`, `locale='fr'` or `->locale('fr')`.
    /(?:Formatter(?:::create)?\(|fmt_create\(|locale['"]?\s*(?:=>|[=:(]))\s*['"]([^'"]+)['"]/i,
    // The locale is the last of the three arguments of `formatObject()`.
    /format_?object\([^,]+,.+['"],\s*['"]([^'"]+)['"]\s*\)/i,
    // The language is the last argument of `Yii::t()`, after the params.
    /Yii::t\(.*\],\s*['"]([a-z]{2,3}(?:[-_]\w+)*)['"]\s*\)/s,
    /(?:Formatter(?:::create)?\(|fmt_create\(|locale['"]?\s*(?:=>|[=:(]))\s*[$a-z]/i,
  ],
  zone: [
    // As in `'Asia/Tokyo'` or `'+02:00'`. A path such as `'app/orders'` has no capitals.
    /['"]([A-Z][a-z]{3,}(?:\/[A-Z][\w+-]+)+|Etc\/[\w+-]+|UTC|[+-]\d\d:\d\d)['"]/,
    /time_?zone|->tz\(|->utc\(/i,
  ],
  calendar: [/calendar['"]?\s*=\s*['"]?(?!gregorian)([a-z][\w-]*)/, /::TRADITIONAL\b/],
}

export function settingsIn(code: string): Setting[] {
  return Object.entries(SIGNS).flatMap(([name, signs]) => {
    const match = signs.map((sign) => sign.exec(code)).find(Boolean)
    return match ? { name: name as Setting['name'], value: match[1] } : []
  })
}

/** The values that the code's arrays give to these names, where those are written out. */
export function paramsIn(terms: Term[], names: string[]): Record<string, Value> {
  const arrays = listsIn(terms).flatMap((list) => list.filter((term) => isGroup(term, '[')))
  const entries = arrays.flatMap(({ items }) => [...entriesIn(items).named])
  const params = entries.map(([name, expression]): [string, Value] => [name, scalarOf(expression)])
  return Object.fromEntries(params.filter(([name, value]) => names.includes(name) && value !== undefined))
}
