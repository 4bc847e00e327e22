/** Finds the placeholders of templates and of `sprintf()` in a message, such as `{{ name }}`, `${name}` and `%s`. */
import type { Edit, Message } from '../../parts/message.ts'
import { asGuess, MAX_DIAGNOSTICS, type Diagnostic } from '../rule.ts'

/** Matches `{{name}}`, as Twig and i18next write it, and captures the name. */
const DOUBLE_BRACES = /\{\{ ?(\w{1,60}) ?\}\}/g
/** Matches Ruby's `%{name}` and JavaScript's `${name}`, and captures the name. */
const MARKED_BRACES = /[%$]\{(\w{1,60})\}/g
/** Matches `%s`, `%d` and `%2$s`, and captures any position. */
const SPRINTF = /(?<!%)%(?:([1-9])\$)?[sd](?![\w%])/g

/** A placeholder of another syntax, and the name of the param that it is meant for. */
interface Found {
  match: RegExpExecArray
  name: string
}

const named = (message: string, syntax: RegExp): Found[] =>
  [...message.matchAll(syntax)].map((match) => ({ match, name: match[1]! }))

/**
 * Whether a param is a word. Before an amount, `$` and `%` are meant, as in `${price}`. A sample param holds its own
 * name, which says nothing of the real one.
 */
function isWord({ params }: Message, name: string): boolean {
  const value = params[name]
  return typeof value === 'string' && value !== name && /^\p{L}\D*$/u.test(value)
}

function foundIn(context: Message): Found[] {
  const { pattern, params, placeholders, isTyped } = context
  // In a typed message, two braces may open a branch and its placeholder: `other{{name}}`.
  const doubled = isTyped ? [] : named(pattern, DOUBLE_BRACES)
  const marked = named(pattern, MARKED_BRACES).filter(({ name }) => isWord(context, name))
  const positions = placeholders.length === 0 ? [...pattern.matchAll(SPRINTF)] : []
  const positional = positions.map((match, index) => ({ match, name: String(match[1] ? Number(match[1]) - 1 : index) }))
  return [...doubled, ...marked, ...positional].filter(({ name }) => Object.hasOwn(params, name))
}

export function templatePlaceholders(context: Message): Diagnostic[] {
  const found = foundIn(context)
  const [first] = found
  if (!first) return []
  const placeOf = ({ match }: Found): Edit[0] => ({ start: match.index, end: match.index + match[0].length })
  const edits = found.map((one): Edit => [placeOf(one), `{${one.name}}`])
  const fixes = [asGuess(context.edit(`Use {${first.name}}`, ...edits))]
  return found.slice(0, MAX_DIAGNOSTICS).map((one) => ({
    message: `${one.match[0]} looks like another language's placeholder. Yii fills in only {${one.name}}, and prints the rest as it is.`,
    span: context.spanOf(placeOf(one)),
    fixes,
  }))
}
