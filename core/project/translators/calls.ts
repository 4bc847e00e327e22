/**
 * Looks at the code that asks for an entry. The base language may have stopped printing a param that the code still
 * passes, and then a translation that prints it is right.
 */
import { escapeRegExp } from '../../support/text.ts'

/** How much code on either side of a key is searched for the params. */
const REACH = { before: 40, after: 400 }

/** Matches the end of a statement, of a template's tag or of an echo. */
const END_OF_CALL = /;|\}\}(?!\))|%\}|\?>|!!\}/

/** Matches params that are not written out, as in `, $params)`, `|trans(params)` or `[...$more]`. */
const UNSEEN_PARAMS = /^\s*(?:,\s*|\|\s*trans\(\s*)[$a-z](?!rray\b)|\.\.\.\$/

/** Matches the code before or after a key whose text goes on to printf, or that is passed more arguments. */
const PRINTF_BEFORE = /printf\s*\([^,;]*$/
const PRINTF_AFTER = /^\s*,|^[^,]*\|\s*format\(/

/** Matches quoted text, or round brackets with none inside them. Their commas part no arguments of the call. */
const NESTED = /'[^']*'|"[^"]*"|\([^()]*\)/g

/** Counts the params after a key, whether they are listed as in `, $a, $b)` or stand in one array. */
function paramCount(afterKey: string): number {
  const flat = afterKey.replace(NESTED, '_').replace(NESTED, '_')
  const [params = ''] = flat.split(')', 1)
  return params.match(/,(?=\s*[^\s\]])/g)?.length ?? 0
}

/**
 * Whether a call in `code` names `key` and may pass `param`, which is a warning's `addedParam`. The key may follow the
 * name of its file or package, as in `'shop::cart.empty'`.
 */
export function mayPassParam(code: string, key: string, param: string): boolean {
  if (!code.includes(key)) return false
  const quotedKeys = code.matchAll(new RegExp(String.raw`(?<=['".:/])${escapeRegExp(key)}['"]`, 'g'))
  const namesParam = new RegExp(String.raw`['"%{,]\s*${escapeRegExp(param)}\s*['"%}:]`, 'i')
  return [...quotedKeys].some(({ index, 0: quoted }) => {
    const end = index + quoted.length
    const [after = ''] = code.slice(end, end + REACH.after).split(END_OF_CALL, 1)
    if (/^\d+$/.test(param)) return paramCount(after) > Number(param)
    if (!param.startsWith('%')) return namesParam.test(after) || UNSEEN_PARAMS.test(after)
    return PRINTF_AFTER.test(after) || PRINTF_BEFORE.test(code.slice(Math.max(0, index - REACH.before), index))
  })
}
