/**
 * Looks at the code that asks for an entry. The base language may have stopped printing a param that the code still
 * passes, and then a translation that prints it is right.
 */
import { escapeRegExp } from '../../support/text.ts'

/** How much code on either side of a key is read. */
const REACH = { before: 60, after: 600 }

/** Matches quoted text, the end of PHP or of a Blade echo, a bracket, a comma or a semicolon. */
const MARK = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|\?>|!!\}|[()[\]{},;]/g
const ENDS_OF_STATEMENT = [';', '?>', '!!}']

/** What follows a key, up to the bracket that closes its call or its template's tag. */
interface RestOfCall {
  code: string
  /** The further arguments, or the items of an array that is one of them. */
  values: string[]
}

function restOfCall(afterKey: string): RestOfCall {
  const open: string[] = []
  const commas: number[] = []
  let end = afterKey.length
  for (const { 0: mark, index } of afterKey.matchAll(MARK)) {
    const closesCall = ')]}'.includes(mark) && open.length === 0
    if (closesCall || ENDS_OF_STATEMENT.includes(mark)) {
      end = index
      break
    }
    if ('([{'.includes(mark)) open.push(mark)
    if (')]}'.includes(mark)) open.pop()
    if (mark === ',' && ['', '['].includes(open.join(''))) commas.push(index)
  }
  const values = commas.map((comma, index) => afterKey.slice(comma + 1, commas[index + 1] ?? end).trim())
  // A trailing comma is followed by nothing, or by the end of its array.
  return { code: afterKey.slice(0, end), values: values.filter((value) => value !== '' && value !== ']') }
}

/** Matches the code before a key that stands in a comment. */
const IN_COMMENT = /(?:^|[\s;])(?:\/\/|\/?\* |# |\{#|\{\{--)[^\n]*$/

/** Matches the code before a key whose text goes on to a function that fills it in, as in `sprintf(__('`. */
const FILLED_AFTERWARDS = /(?:printf|strtr)\s*\([^,;()]*\(\s*['"][^'"]*$/

/** Matches the code before the key of a plural. The count that follows the key is no param. */
const BEFORE_PLURAL_KEY = /(?:choice|\b_nx?|ngettext)\s*\(\s*['"][^'"]*$/i

/** Matches an argument that is only quoted text, as WordPress's domain and context are. */
const QUOTED_TEXT = /^(?:'[^']*'|"[^"]*")$/

/** The part of a call that holds the params of the key between `before` and `after`. */
function paramsOfKey(before: string, after: string): RestOfCall {
  const own = restOfCall(after)
  if (FILLED_AFTERWARDS.test(before)) return restOfCall(after.slice(own.code.length + ')'.length))
  // Twig's filter `format` is its `sprintf()`.
  const [filter] = /^[^,]*?\|\s*format\(/.exec(own.code) ?? []
  if (filter) return restOfCall(`,${own.code.slice(filter.length)}`)
  const isInArray = own.code.includes('[')
  const values = own.values.filter((value) => isInArray || !QUOTED_TEXT.test(value))
  return { code: own.code, values: values.slice(BEFORE_PLURAL_KEY.test(before) ? 1 : 0) }
}

/** Matches Twig's `{% trans with {'%name%': name} %}key{% endtrans %}`, whose params stand before its key. */
const TWIG_TRANS_TAG = /\{%-?\s*trans\s(?<params>(?:(?!%\}).){1,600})%\}(?<key>[^{]*)\{%-?\s*endtrans/gs

function twigTagNames(code: string, key: string, namesParam: RegExp): boolean {
  return [...code.matchAll(TWIG_TRANS_TAG)].some(
    ({ groups }) => groups!.key!.trim() === key && namesParam.test(groups!.params!),
  )
}

/**
 * Whether a call in `code` names `key` and is seen to pass `param`, which is a warning's `addedParam`. The key may
 * follow the name of its file or package, as in `'shop::cart.empty'`.
 */
export function mayPassParam(code: string, key: string, param: string): boolean {
  if (!code.includes(key)) return false
  const quotedKeys = code.matchAll(new RegExp(String.raw`(?<=['".:/])${escapeRegExp(key)}['"]`, 'g'))
  const namesParam = new RegExp(String.raw`['"%{,]\s*${escapeRegExp(param)}\s*['"%}:]`, 'i')
  if (twigTagNames(code, key, namesParam)) return true
  return [...quotedKeys].some(({ index, 0: quoted }) => {
    const before = code.slice(Math.max(0, index - REACH.before), index)
    if (IN_COMMENT.test(before)) return false
    const end = index + quoted.length
    const params = paramsOfKey(before, code.slice(end, end + REACH.after))
    const isPosition = /^\d+$/.test(param)
    return isPosition ? params.values.length > Number(param) : namesParam.test(params.code)
  })
}
