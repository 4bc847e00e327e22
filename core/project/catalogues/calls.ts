/**
 * Finds the params that code passes with a key. A translation may use a param that the base language has no use for.
 * Projects call their translators by many names, in PHP and in templates, so this goes by the key and not by the call.
 */

/** Matches a quoted text that goes on as in `__('key', …` or `'key'|trans(…`, and captures the text. */
const KEY_WITH_ARGUMENTS = /['"](?=([^'"\n]{1,300})['"]\s*(?:,|\|\s*trans))/g

/** Matches a param's name in `'name' =>`, `'%name%':`, `'{{ name }}' =>` or `{name:`. */
const NAMED_PARAM = /['"][%{: ]*([\w.-]+)[%} ]*['"]\s*(?:=>|:)|[{,]\s*(\w+)\s*:/g

/** Matches PHP's `compact('a', 'b')`, which passes the variables of those names. */
const COMPACT = /\bcompact\([^()]*\)/g

/** Laravel writes a package's key as `package::file.key`. */
const PACKAGE_PREFIX = /^[\w-]+::/

const MAX_ARGUMENTS_LENGTH = 1000

/** The code from an offset up to the end of the call, the tag or the statement that the offset is in. */
function restOfCall(code: string, start: number): string {
  const rest = code.slice(start, start + MAX_ARGUMENTS_LENGTH)
  let depth = 0
  for (const { 0: mark, index } of rest.matchAll(/[()[\]{};]/g)) {
    depth += '([{'.includes(mark) ? 1 : -1
    if (depth < 0 || mark === ';') return rest.slice(0, index)
  }
  return rest
}

function namesIn(code: string): string[] {
  const named = [...code.matchAll(NAMED_PARAM)].map(([, quoted, bare]) => quoted ?? bare!)
  const compacted = (code.match(COMPACT) ?? []).flatMap((call) => call.match(/(?<=['"])\w+(?=['"])/g) ?? [])
  return [...named, ...compacted]
}

/** The params that this code passes with any of the keys, with their names in small letters. */
export function* paramsPassedIn(code: string, keys: Set<string>): Generator<{ key: string; name: string }> {
  for (const { 1: quoted, index } of code.matchAll(KEY_WITH_ARGUMENTS)) {
    const key = quoted!.replace(PACKAGE_PREFIX, '')
    if (!keys.has(key)) continue
    const afterKey = index + `'${quoted}'`.length
    for (const name of namesIn(restOfCall(code, afterKey))) yield { key, name: name.toLowerCase() }
  }
}
