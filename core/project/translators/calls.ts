/**
 * Looks at the code that asks for an entry. The base language may have stopped printing a param that the code still
 * passes, and then a translation that prints it is right.
 */
import { escapeRegExp } from '../../support/text.ts'

/** How much code on either side of a key is read. */
const REACH = { before: 60, after: 600 }

/** Matches quoted text, the end of PHP or of a Blade echo, a bracket, a comma or a semicolon. */
const MARK = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|\?>|!!\}|[()[\]{},;]/g

/** What follows a key, up to the bracket that closes its call or its template's tag. */
interface RestOfCall {
  code: string
  /** The number of params, whether they are listed as in `, $a, $b` or stand in one array. */
  paramCount: number
}

function restOfCall(afterKey: string): RestOfCall {
  const open: string[] = []
  let paramCount = 0
  for (const { 0: mark, index } of afterKey.matchAll(MARK)) {
    const closesCall = ')]}'.includes(mark) && open.length === 0
    if (closesCall || [';', '?>', '!!}'].includes(mark)) return { code: afterKey.slice(0, index), paramCount }
    if ('([{'.includes(mark)) open.push(mark)
    if (')]}'.includes(mark)) open.pop()
    const partsParams = mark === ',' && ['', '['].includes(open.join(''))
    const isTrailing = /^,\s*[)\]]/.test(afterKey.slice(index))
    if (partsParams && !isTrailing) paramCount++
  }
  return { code: afterKey, paramCount }
}

/** Matches params that are not written out, as in `, $params)`, `|trans(params)` or `[...$more]`. */
const UNSEEN_PARAMS = /^\s*(?:,\s*|\|\s*trans\(\s*)[$a-z](?!rray\b)|\.\.\.\$/

/** Matches the code before a key whose text goes on to a function that fills it in. */
const FILLED_AFTERWARDS = /(?:printf|strtr)\s*\([^,;()]*\(\s*['"][^'"]*$/

/** Matches the code before a key that stands in a comment. */
const IN_COMMENT = /(?:^|[\s;])(?:\/\/|\/?\* |# |\{#|\{\{--)[^\n]*$/

/**
 * Whether a call in `code` names `key` and may pass `param`, which is a warning's `addedParam`. The key may follow the
 * name of its file or package, as in `'shop::cart.empty'`.
 */
export function mayPassParam(code: string, key: string, param: string): boolean {
  if (!code.includes(key)) return false
  const quotedKeys = code.matchAll(new RegExp(String.raw`(?<=['".:/])${escapeRegExp(key)}['"]`, 'g'))
  const namesParam = new RegExp(String.raw`['"%{,]\s*${escapeRegExp(param)}\s*['"%}:]`, 'i')
  return [...quotedKeys].some(({ index, 0: quoted }) => {
    const before = code.slice(Math.max(0, index - REACH.before), index)
    if (IN_COMMENT.test(before)) return false
    if (FILLED_AFTERWARDS.test(before)) return true
    const end = index + quoted.length
    const rest = restOfCall(code.slice(end, end + REACH.after))
    if (param.startsWith('%')) return rest.paramCount > 0 || /\|\s*format\(/.test(rest.code)
    if (/^\d+$/.test(param)) return rest.paramCount > Number(param)
    return namesParam.test(rest.code) || UNSEEN_PARAMS.test(rest.code)
  })
}
