/**
 * Yii's own conversions between PHP and ICU, with all their losses. They mirror `convertDatePhpToIcu()` and
 * `convertDateIcuToPhp()` in https://github.com/yiisoft/yii2/blob/2.0.55/framework/helpers/BaseFormatConverter.php.
 * Both replace the longest key at each place, as `strtr()` does, and pass on whatever is no key.
 */
import { checkLimit } from '../support/limits.ts'
import { longestOf, matchAt } from '../support/text.ts'

/** Makes a map from an object whose keys may be lists with spaces: `{ 'a A': 'a' }` maps both `a` and `A` to `a`. */
function table(rows: Record<string, string>): Map<string, string> {
  const map = new Map<string, string>()
  for (const [keys, value] of Object.entries(rows)) {
    for (const key of keys.split(' ')) map.set(key, value)
  }
  return map
}

export const PHP_TO_ICU = table({
  d: 'dd',
  D: 'eee',
  j: 'd',
  l: 'eeee',
  N: 'e',
  z: 'D',
  W: 'w',
  F: 'MMMM',
  m: 'MM',
  M: 'MMM',
  n: 'M',
  o: 'Y',
  Y: 'yyyy',
  y: 'yy',
  'a A': 'a',
  g: 'h',
  G: 'H',
  h: 'hh',
  H: 'HH',
  i: 'mm',
  s: 'ss',
  e: 'VV',
  O: 'xx',
  P: 'xxx',
  T: 'zzz',
  c: "yyyy-MM-dd'T'HH:mm:ssxxx",
  r: 'eee, dd MMM yyyy HH:mm:ss xx',
  'S w t L B u I Z U': '',
})

/** An escaped backslash or letter, a bare letter, or an apostrophe. */
const PHP_KEYS = /\\[\\A-Za-z]|[A-Za-z']/g

function phpKeyToIcu(key: string): string {
  if (key === "'") return "''''"
  if (key === '\\\\') return '\\'
  if (!key.startsWith('\\')) return PHP_TO_ICU.get(key) ?? key
  // Yii quotes only the escaped letters that it knows. Before any other letter the backslash stays.
  const letter = key.slice(1)
  return PHP_TO_ICU.has(letter) ? `'${letter}'` : key
}

export function yiiPhpToIcu(pattern: string): string {
  checkLimit('pattern', pattern.length)
  const replaced = pattern.replace(PHP_KEYS, phpKeyToIcu)
  // As Yii does, this merges adjacent quoted letters, so `'a''t'` becomes `'at'`, and turns the `''''` for an
  // apostrophe into `''`.
  return replaced.replace(/''''|''/g, (quotes) => (quotes.length === 4 ? "''" : ''))
}

const ICU_TO_PHP = table({
  "''": "\\'",
  Y: 'o',
  'y yyyy': 'Y',
  yy: 'y',
  'M L': 'n',
  'MM LL': 'm',
  'MMM LLL': 'M',
  'MMMM LLLL': 'F',
  'w ww': 'W',
  d: 'j',
  dd: 'd',
  D: 'z',
  'E EE EEE eee ccc': 'D',
  'EEEE eeee cccc': 'l',
  'e ee c cc': 'N',
  a: 'A',
  h: 'g',
  hh: 'h',
  H: 'G',
  HH: 'H',
  'm mm': 'i',
  's ss': 's',
  'z zz zzz zzzz': 'T',
  'Z ZZ ZZZ xx': 'O',
  VV: 'e',
  xxx: 'P',
  XX: 'O, \\Z',
  XXX: 'P, \\Z',
  'ZZZZ OOOO v vvvv VVVV': '\\G\\M\\TP',
  'G u U r W F g A O V VVV X x ZZZZZ Q q MMMMM LLLLL EEEEE EEEEEE eeeee eeeeee ccccc cccccc k K S XXXX XXXXX xxxx xxxxx':
    '',
})

const ICU_KEYS = new RegExp(longestOf([...ICU_TO_PHP.keys()]), 'y')

/** The quoted runs of a line as Yii finds them. Each goes from a quote that is not doubled to the next such quote. */
function quotedRunsIn(line: string): string[] {
  const opening = /(?<!')'/g
  const closing = /[^']'(?!')/g
  const runs: string[] = []
  while (opening.test(line)) {
    const start = opening.lastIndex - 1
    closing.lastIndex = opening.lastIndex
    if (!closing.test(line)) break
    runs.push(line.slice(start, closing.lastIndex))
    opening.lastIndex = closing.lastIndex
  }
  return runs
}

/** A quoted run of ICU as PHP text, with a backslash before every character. */
function escapedForPhp(run: string): string {
  const text = run.slice(1, -1).replaceAll("''", "'")
  return text.replace(/./gsu, '\\$&')
}

export function yiiIcuToPhp(pattern: string): string {
  checkLimit('pattern', pattern.length)
  // Yii adds each quoted run to its table as one more key, so the longest one that fits is taken.
  const runs = [...new Set(pattern.split('\n').flatMap(quotedRunsIn))].sort((a, b) => b.length - a.length)
  let converted = ''
  let at = 0
  while (at < pattern.length) {
    const run = pattern[at] === "'" ? runs.find((quoted) => pattern.startsWith(quoted, at)) : undefined
    const key = run ?? matchAt(ICU_KEYS, pattern, at)?.[0] ?? pattern.charAt(at)
    converted += run ? escapedForPhp(run) : (ICU_TO_PHP.get(key) ?? key)
    at += key.length
  }
  return converted
}
