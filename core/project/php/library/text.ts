/** PHP's functions of text and numbers. */
import { fromBytes, toBytes } from '../../../support/bytes.ts'
import { checkLimit } from '../../../support/limits.ts'
import { longestOf } from '../../../support/text.ts'
import { fractionPart, integerPart, roundFraction } from '../../../numbers/digits.ts'
import { exactDigits, isNumeric, numberFormat, phpRound } from '../../../numbers/php/number.ts'
import type { Call, Library, Native } from '../native.ts'
import { asInteger, asNumber, asText } from '../operators.ts'
import { floatOf, isFloat, PhpArray, type PhpValue } from '../values.ts'

const sized = (call: Call, length: number): number => (checkLimit('value', length, call.frame.run.place), length)

const trimming =
  (start: boolean, end: boolean): Native =>
  (call) => {
    const text = toBytes(call.text(0))
    const set = toBytes(call.text(1, ' \t\n\r\0\v'))
    if (set.includes('..')) call.refuse()
    let [from, to] = [0, text.length]
    while (start && from < to && set.includes(text[from]!)) from++
    while (end && from < to && set.includes(text[to - 1]!)) to--
    return fromBytes(text.slice(from, to))
  }

function padded(call: Call, text: string, width: number, filler: string, side: number): string {
  const room = Math.max(0, sized(call, width) - toBytes(text).length)
  const left = side === 0 ? room : side === 2 ? Math.floor(room / 2) : 0
  const run = (length: number): string => fromBytes(''.padEnd(length, toBytes(filler)))
  return run(left) + text + run(room - left)
}

function sprintf(call: Call): string {
  let [next, length] = [1, 0]
  return call
    .text(0)
    .replace(/%(?:(\d+)\$)?((?:[-+0 ]|'.)*)(\d*)(?:\.(\d+))?(.?)/gs, (_, ...groups: (string | undefined)[]) => {
      const [position, flags = '', width, precision, type] = groups
      if (type === '%') return '%'
      const value = call.plain(
        call.args[position ? Number(position) : next++] ?? (next > call.args.length ? call.refuse() : null),
      )
      const sign = asNumber(value) < 0 ? '-' : flags.includes('+') ? '+' : ''
      let text: string
      if (type === 's') text = precision ? fromBytes(toBytes(asText(value)).slice(0, Number(precision))) : asText(value)
      else if (type === 'd') text = (sign === '+' ? sign : '') + asText(asInteger(value))
      else if (type === 'x' && sign !== '-') text = Math.trunc(asNumber(value)).toString(16)
      else if (type?.toLowerCase() === 'f' && Number(precision ?? 6) <= 53) {
        const places = Number(precision ?? 6)
        const digits = roundFraction(exactDigits(Math.abs(asNumber(value))), places, 'ROUND_HALFEVEN')
        text = sign + (integerPart(digits) || '0') + (places ? `.${fractionPart(digits).padEnd(places, '0')}` : '')
      } else return call.refuse()
      const filler = /'(.)/s.exec(flags)?.[1] ?? (flags.includes('0') ? '0' : ' ')
      const isLeft = flags.replace(/'./gs, '').includes('-')
      if (isLeft && filler === '0') call.refuse()
      const lead = filler === '0' && type !== 's' ? (/^[+-]/.exec(text)?.[0] ?? '') : ''
      const result = lead + padded(call, text.slice(lead.length), Number(width) - lead.length, filler, isLeft ? 1 : 0)
      sized(call, (length += result.length))
      return result
    })
}

const textsOf = (call: Call, value: PhpValue): string[] =>
  (value instanceof PhpArray ? [...value.values(), ...value.gaps] : [value]).map((item) => asText(call.plain(item)))

function implode(call: Call, glue: string, parts: string[]): string {
  sized(
    call,
    parts.reduce((sum, part) => sum + part.length + glue.length, -glue.length),
  )
  return parts.join(glue)
}

const join: Native = (call) =>
  call.args[0] instanceof PhpArray
    ? implode(call, call.text(1), textsOf(call, call.array(0)))
    : implode(call, call.text(0), textsOf(call, call.array(1)))

function strReplace(call: Call): string {
  const replacements = textsOf(call, call.atMost(3).value(1))
  const by = (index: number): string => replacements[call.args[1] instanceof PhpArray ? index : 0] ?? ''
  return textsOf(call, call.value(0)).reduce(
    (text, old, index) => (old ? implode(call, by(index), text.split(old)) : text),
    call.text(2),
  )
}

/** `strtr($text, $from, $to)`, which swaps byte for byte and ignores what the longer of the two has over. */
function swapBytes(call: Call): string {
  const from = toBytes(call.text(1))
  const to = toBytes(call.text(2))
  const swaps = new Map([...from.slice(0, to.length)].map((byte, index) => [byte, to[index]!]))
  return fromBytes(toBytes(call.text(0)).replace(/./gs, (byte) => swaps.get(byte) ?? byte))
}

function strtr(call: Call): string {
  if (call.args.length === 3) return swapBytes(call)
  const pairs = call.atMost(2).array(1)
  const keys = [...pairs.keys()].map(String).filter(Boolean)
  if (keys.length === 0) return call.text(0)
  const parts = call.text(0).split(new RegExp(`(${longestOf(keys)})`))
  return implode(
    call,
    '',
    parts.map((part, index) => (index % 2 ? asText(call.plain(pairs.at(part)!)) : part)),
  )
}

const part = <T extends string | string[]>(call: Call, whole: T): T => {
  const rest = whole.slice(call.number(1))
  return rest.slice(0, call.number(2, rest.length)) as T
}
const upper = (text: string): string => text.replace(/[a-z]+/g, (letters) => letters.toUpperCase())
const lower = (text: string): string => text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase())
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#039;' }

export const TEXT: Library = {
  constants: {
    PHP_EOL: '\n',
    STR_PAD_LEFT: 0,
    STR_PAD_RIGHT: 1,
    STR_PAD_BOTH: 2,
    PHP_INT_MAX: 2n ** 63n - 1n,
    PHP_INT_MIN: -(2n ** 63n),
    M_PI: Math.PI,
  },
  functions: {
    sprintf,
    strtr,
    join,
    implode: join,
    str_replace: strReplace,
    explode: (call) => (call.atMost(2).text(0) ? PhpArray.list(call.text(1).split(call.text(0))) : call.refuse()),
    trim: trimming(true, true),
    ltrim: trimming(true, false),
    rtrim: trimming(false, true),
    strtolower: (call) => lower(call.text(0)),
    strtoupper: (call) => upper(call.text(0)),
    ucfirst: (call) => call.text(0).replace(/^./, upper),
    lcfirst: (call) => call.text(0).replace(/^./, lower),
    ucwords: (call) =>
      call
        .atMost(1)
        .text(0)
        .replace(/(?<![^ \t\r\n\f\v])[a-z]/g, upper),
    mb_strtolower: (call) => call.text(0).toLowerCase(),
    mb_strtoupper: (call) => call.text(0).toUpperCase(),
    strlen: (call) => toBytes(call.text(0)).length,
    mb_strlen: (call) => [...call.atMost(1).text(0)].length,
    substr: (call) => fromBytes(part(call, toBytes(call.text(0)))),
    mb_substr: (call) => part(call.atMost(3), [...call.text(0)]).join(''),
    strpos: (call) => ((at) => at >= 0 && at)(toBytes(call.atMost(2).text(0)).indexOf(toBytes(call.text(1)))),
    str_contains: (call) => call.text(0).includes(call.text(1)),
    str_starts_with: (call) => call.text(0).startsWith(call.text(1)),
    str_ends_with: (call) => call.text(0).endsWith(call.text(1)),
    str_repeat: (call) =>
      sized(call, call.text(0).length * call.number(1)) < 0 || call.number(1) < 0
        ? call.refuse()
        : call.text(0).repeat(call.number(1)),
    str_pad: (call) => padded(call, call.text(0), call.number(1), call.text(2, ' '), call.number(3, 1)),
    htmlspecialchars: (call) =>
      call
        .atMost(1)
        .text(0)
        .replace(/[&<>"']/g, (sign) => ENTITIES[sign]!),
    strval: (call) => call.text(0),
    intval: (call) => asInteger(call.plain(call.atMost(1).value(0))),
    floatval: (call) => floatOf(call.number(0)),
    boolval: (call) => call.flag(0),
    is_numeric: (call) =>
      ['number', 'bigint'].includes(typeof call.value(0)) ||
      isFloat(call.value(0)) ||
      (typeof call.args[0] === 'string' && isNumeric(call.text(0))),
    number_format: (call) =>
      numberFormat(call.number(0), sized(call, call.number(1)), call.text(2, '.'), call.text(3, ',')),
    round: (call) => floatOf(phpRound(call.atMost(2).number(0), call.number(1))),
    floor: (call) => floatOf(Math.floor(call.number(0))),
    ceil: (call) => floatOf(Math.ceil(call.number(0))),
    abs: (call) => (isFloat(call.value(0)) ? floatOf(Math.abs(call.number(0))) : Math.abs(call.number(0))),
    intdiv: (call) => (call.number(1) ? Math.trunc(call.number(0) / call.number(1)) + 0 : call.refuse()),
  },
}
