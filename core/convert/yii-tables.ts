/** Yii's own conversions, losses and all. Both replace the longest key at each place and pass on whatever is no key. */
import { checkLimit } from '../support/limits.ts'
import { longestOf } from '../support/text.ts'

const table = (pairs: Record<string, string>): Map<string, string> =>
  new Map(Object.entries(pairs).flatMap(([keys, value]) => keys.split(' ').map((key) => [key, value] as const)))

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

export function yiiPhpToIcu(pattern: string): string {
  checkLimit('pattern', pattern.length)
  const replaced = pattern.replace(/\\[\\A-Za-z]|[A-Za-z']/g, (piece) => {
    if (piece[0] !== '\\') return piece === "'" ? "''''" : (PHP_TO_ICU.get(piece) ?? piece)
    return piece === '\\\\' ? '\\' : PHP_TO_ICU.has(piece[1]!) ? `'${piece[1]}'` : piece
  })
  // This merges neighbouring quotes, and halves the four that stand for an apostrophe.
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

/** The quoted runs that Yii finds: from a lone quote to the next lone one on the line. */
function quotedRuns(pattern: string): string[] {
  const runs = new Set<string>()
  for (const line of pattern.split('\n')) {
    const opening = /(?<!')'/g
    const closing = /[^']'(?!')/g
    for (let open; (open = opening.exec(line)); opening.lastIndex = closing.lastIndex) {
      closing.lastIndex = open.index + 1
      if (!closing.exec(line)) break
      runs.add(line.slice(open.index, closing.lastIndex))
    }
  }
  return [...runs].sort((a, b) => b.length - a.length)
}

export function yiiIcuToPhp(pattern: string): string {
  checkLimit('pattern', pattern.length)
  const runs = quotedRuns(pattern)
  let converted = ''
  for (let at = 0; at < pattern.length;) {
    ICU_KEYS.lastIndex = at
    const run = pattern[at] === "'" ? runs.find((quoted) => pattern.startsWith(quoted, at)) : undefined
    const piece = run ?? ICU_KEYS.exec(pattern)?.[0] ?? pattern[at]!
    converted += run ? run.slice(1, -1).replaceAll("''", "'").replace(/./gsu, '\\$&') : (ICU_TO_PHP.get(piece) ?? piece)
    at += piece.length
  }
  return converted
}
