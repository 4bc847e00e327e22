/**
 * PHP's functions of text. Except for those whose names start with `mb_`, they count bytes and know only ASCII's
 * letters.
 */
import { fromBytes, toBytes } from '../../../support/bytes.ts'
import { longestOf } from '../../../support/text.ts'
import type { Call, Library } from '../runtime/native.ts'
import { asText } from '../values/conversions.ts'
import { PhpArray, type PhpValue } from '../values/values.ts'
import { checkLength, joinChecked, pad, PAD_SIDES } from './lengths.ts'
import { sprintf } from './sprintf.ts'

const TRIMMED_BY_DEFAULT = ' \t\n\r\0\v'

function trim(call: Call, sides: 'start' | 'end' | 'both'): string {
  const bytes = toBytes(call.text(0))
  const trimmed = toBytes(call.text(1, TRIMMED_BY_DEFAULT))
  // A range, such as `a..z`, is not implemented.
  if (trimmed.includes('..')) call.giveUp()
  let start = 0
  let end = bytes.length
  if (sides !== 'end') {
    while (start < end && trimmed.includes(bytes.charAt(start))) start++
  }
  if (sides !== 'start') {
    while (start < end && trimmed.includes(bytes.charAt(end - 1))) end--
  }
  return fromBytes(bytes.slice(start, end))
}

/** The texts of an argument that is an array or a single value. */
function textsOf(call: Call, value: PhpValue): string[] {
  const items = value instanceof PhpArray ? [...value.values(), ...value.unknownParts] : [value]
  return items.map((item) => asText(call.scalar(item)))
}

/** The array may come before the separator, as it could until PHP 8. */
function implode(call: Call): string {
  const isArrayFirst = call.args[0] instanceof PhpArray
  const separator = call.text(isArrayFirst ? 1 : 0)
  const array = call.array(isArrayFirst ? 0 : 1)
  return joinChecked(call, textsOf(call, array), separator)
}

function explode(call: Call): PhpArray {
  const separator = call.atMost(2).text(0)
  if (separator === '') call.giveUp()
  return PhpArray.list(call.text(1).split(separator))
}

function strReplace(call: Call): string {
  const replacements = textsOf(call, call.atMost(3).value(1))
  const hasOneForEach = call.args[1] instanceof PhpArray
  const searches = textsOf(call, call.value(0))
  let text = call.text(2)
  for (const [index, search] of searches.entries()) {
    const replacement = replacements[hasOneForEach ? index : 0] ?? ''
    if (search !== '') text = joinChecked(call, text.split(search), replacement)
  }
  return text
}

/** Mirrors `strtr($text, $from, $to)`, which swaps byte for byte and ignores the extra bytes of the longer list. */
function swapBytes(call: Call): string {
  const from = toBytes(call.text(1))
  const to = toBytes(call.text(2))
  const swaps = new Map([...from.slice(0, to.length)].map((byte, index) => [byte, to.charAt(index)]))
  return fromBytes(toBytes(call.text(0)).replace(/./gs, (byte) => swaps.get(byte) ?? byte))
}

/** Mirrors `strtr($text, $pairs)`, where the longest key wins. */
function replacePairs(call: Call): string {
  const pairs = call.atMost(2).array(1)
  const keys = [...pairs.keys()].map(String).filter(Boolean)
  if (keys.length === 0) return call.text(0)
  // Splitting at a group leaves the matches at the odd indexes.
  const parts = call.text(0).split(new RegExp(`(${longestOf(keys)})`))
  const replaced = parts.map((part, index) => (index % 2 === 1 ? asText(call.scalar(pairs.at(part)!)) : part))
  return joinChecked(call, replaced, '')
}

/** Cuts out the part that the offset and the length of `substr()` describe. Either may be negative. */
function substring(call: Call, whole: string): string {
  const rest = whole.slice(call.number(1))
  return rest.slice(0, call.number(2, rest.length))
}

function multibyteSubstring(call: Call): string {
  const rest = [...call.atMost(3).text(0)].slice(call.number(1))
  return rest.slice(0, call.number(2, rest.length)).join('')
}

function strpos(call: Call): number | false {
  const position = toBytes(call.atMost(2).text(0)).indexOf(toBytes(call.text(1)))
  return position < 0 ? false : position
}

function strRepeat(call: Call): string {
  const text = call.text(0)
  const times = call.number(1)
  if (times < 0) call.giveUp()
  checkLength(call, text.length * times)
  return text.repeat(times)
}

function strPad(call: Call): string {
  const text = call.text(0)
  const padding = { width: call.number(1), filler: call.text(2, ' '), side: call.number(3, PAD_SIDES.STR_PAD_RIGHT) }
  return pad(call, text, padding)
}

const asciiUpper = (text: string): string => text.replace(/[a-z]+/g, (letters) => letters.toUpperCase())
const asciiLower = (text: string): string => text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase())
const onlyArgument = (call: Call): string => call.atMost(1).text(0)

/** A small letter at the start of the text or after white space. */
const WORD_START = /(?<![^ \t\r\n\f\v])[a-z]/g
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#039;' }

export const TEXT: Library = {
  constants: { PHP_EOL: '\n', ...PAD_SIDES },
  functions: {
    sprintf,
    implode,
    join: implode,
    explode,
    strtr: (call) => (call.args.length === 3 ? swapBytes(call) : replacePairs(call)),
    str_replace: strReplace,
    trim: (call) => trim(call, 'both'),
    ltrim: (call) => trim(call, 'start'),
    rtrim: (call) => trim(call, 'end'),
    strtolower: (call) => asciiLower(call.text(0)),
    strtoupper: (call) => asciiUpper(call.text(0)),
    ucfirst: (call) => call.text(0).replace(/^./, asciiUpper),
    lcfirst: (call) => call.text(0).replace(/^./, asciiLower),
    ucwords: (call) => onlyArgument(call).replace(WORD_START, asciiUpper),
    mb_strtolower: (call) => call.text(0).toLowerCase(),
    mb_strtoupper: (call) => call.text(0).toUpperCase(),
    strlen: (call) => toBytes(call.text(0)).length,
    mb_strlen: (call) => [...onlyArgument(call)].length,
    substr: (call) => fromBytes(substring(call, toBytes(call.text(0)))),
    mb_substr: multibyteSubstring,
    strpos,
    str_contains: (call) => call.text(0).includes(call.text(1)),
    str_starts_with: (call) => call.text(0).startsWith(call.text(1)),
    str_ends_with: (call) => call.text(0).endsWith(call.text(1)),
    str_repeat: strRepeat,
    str_pad: strPad,
    htmlspecialchars: (call) => onlyArgument(call).replace(/[&<>"']/g, (character) => ENTITIES[character]!),
    strval: (call) => call.text(0),
  },
}
