/**
 * The fields of C's `strftime()`, such as `%d`, which its manual calls conversions. The flags and widths that glibc
 * adds are included.
 */
import { FIELD, row, scan, UNKNOWN, type Dialect, type Row } from '../../patterns/dialect.ts'
import type { Field } from '../../patterns/units.ts'

const GNU = { needs: 'GNU or BSD strftime (not Windows)' }
/** The conversions that print fixed text. A `%` that starts no conversion prints itself. */
const TEXT: Record<string, string> = { '%%': '%', '%n': '\n', '%t': '\t', '%': '%' }

/** The meanings are those of the C locale. */
const fields: Record<string, Row> = {
  '%Y': row('year', 4),
  '%y': row('shortYear', 2),
  '%C': row('century', 2),
  '%G': row('isoYear', 4),
  '%g': row('shortIsoYear', 2),
  '%m': row('month', 2),
  '%-m': row('month', 1, GNU),
  '%b': row('month', 'short'),
  '%h': row('month', 'short'),
  '%B': row('month', 'long'),
  '%V': row('isoWeek', 2),
  '%-V': row('isoWeek', 1, GNU),
  '%U': row('sundayWeek', 2),
  '%W': row('mondayWeek', 2),
  '%d': row('day', 2),
  '%-d': row('day', 1, GNU),
  '%e': row('day', 'spaced'),
  '%-e': row('day', 1, GNU),
  '%j': row('yearDay', 3),
  '%-j': row('yearDay', 1, GNU),
  '%a': row('weekday', 'short'),
  '%A': row('weekday', 'long'),
  '%u': row('isoWeekday'),
  '%w': row('weekdayFrom0'),
  '%H': row('hour23', 2),
  '%-H': row('hour23', 1, GNU),
  '%k': row('hour23', 'spaced', GNU),
  '%-k': row('hour23', 1, GNU),
  '%I': row('hour12', 2),
  '%-I': row('hour12', 1, GNU),
  '%l': row('hour12', 'spaced', GNU),
  '%-l': row('hour12', 1, GNU),
  '%p': row('meridiem', 'upper'),
  '%P': row('meridiem', 'lower', { needs: 'GNU strftime' }),
  '%M': row('minute', 2),
  '%-M': row('minute', 1, GNU),
  '%S': row('second', 2),
  '%-S': row('second', 1, GNU),
  '%z': row('offset', 'basic'),
  '%Z': row('zoneAbbreviation'),
  '%s': row('epoch', 1, GNU),
  '%F': { expands: '%Y-%m-%d' },
  '%D': { expands: '%m/%d/%y' },
  '%x': { expands: '%m/%d/%y' },
  '%T': { expands: '%H:%M:%S' },
  '%X': { expands: '%H:%M:%S' },
  '%R': { expands: '%H:%M' },
  '%r': { expands: '%I:%M:%S %p' },
  '%c': { expands: '%a %b %e %H:%M:%S %Y' },
}

/**
 * These fields come from Python and Ruby. The converter reads them but never writes them, since PHP does not print
 * them.
 */
const FOREIGN: Record<string, Row> = {
  '%f': row('fraction', 6),
  '%L': row('fraction', 3),
  '%:z': row('offset', 'colon'),
}

/**
 * Matches the `E` of `%EY` or the `O` of `%Od`, which ask for the locale's own eras and digits. Each is valid only
 * before certain letters, and has no effect in the C locale.
 */
const LOCALE_MODIFIER = '(?:E(?=[cCxXyY])|O(?=[bBhdeHIjklmMCgGpPsSuUVwWyzZ]))?'
/** A conversion with its flags, its width and its letter, such as `%_10d`. */
const MODIFIED = new RegExp(`^%([-_0^#]*)(\\d{0,3})${LOCALE_MODIFIER}([A-Za-z])$`)
/** Anything that looks like a conversion, a lone `%`, or the text up to the next one. */
const PIECES = /%(?:(?::|[-_0^#]{0,9}\d{0,9}[EO]?)[A-Za-z]|%)?|[^%]+/g

/** The flags that choose a padding. Where there are several, the last one counts. */
const PADDINGS: Record<string, 'none' | 'spaces' | 'zeros'> = { '-': 'none', _: 'spaces', 0: 'zeros' }
/** Any timestamp since 1973 has at least this many digits. */
const EPOCH_DIGITS = 9
const YEAR_DIGITS = 4

function paddingOf({ unit, style }: Field, flags: string): (typeof PADDINGS)[string] {
  const asked = [...flags].flatMap((flag) => PADDINGS[flag] ?? []).at(-1)
  return asked ?? (style === 'spaced' || unit === 'epoch' ? 'spaces' : 'zeros')
}

/** The row of a numeric field with flags and a width, such as `%_5d`. The width is the minimum count of characters. */
function paddedNumber(field: Field, flags: string, width: number): Row {
  const { unit, style } = field
  const padding = paddingOf(field, flags)
  const ownWidth = style === 'spaced' ? 2 : Number(style)
  const digits = Math.max(width, padding === 'none' ? 1 : ownWidth)
  // Padding does not show where the number is that long anyway.
  if ((unit === 'year' || unit === 'isoYear') && digits <= YEAR_DIGITS) return row(unit, YEAR_DIGITS, GNU)
  if (digits <= (unit === 'epoch' ? EPOCH_DIGITS : 1)) return row(unit, 1, GNU)
  return padding === 'zeros' ? row(unit, digits, GNU) : row(unit, 1, { ...GNU, altered: 'padded with spaces' })
}

/**
 * The row of a text field with flags: `^` asks for capitals, and `#` swaps the case. This follows glibc and not
 * Windows, where `#` drops a leading zero.
 */
function withCase(entry: Row, letter: string, flags: string): Row {
  const { unit, style } = entry.field ?? {}
  const swapsCase = flags.includes('#')
  if (unit === 'meridiem') return swapsCase ? row(unit, 'lower', GNU) : entry
  if (unit === 'zoneAbbreviation') return swapsCase ? { ...entry, altered: 'in small letters' } : entry
  const isName = style === 'short' || style === 'long'
  const isInCapitals = flags.includes('^') ? isName || letter === 'c' : isName && swapsCase
  return isInCapitals ? { ...entry, altered: 'in capitals' } : entry
}

/** The row of a conversion with glibc's flags, a width, `E` or `O`. */
function modifiedRow(text: string): Row | undefined {
  const [, flags = '', widthText = '', letter = ''] = MODIFIED.exec(text) ?? []
  const entry = fields[`%${letter}`]
  if (!entry) return undefined
  const { field } = entry
  const width = Number(widthText)
  const hasNumberStyle = typeof field?.style === 'number' || field?.style === 'spaced'
  if (field && hasNumberStyle && field.unit !== 'zoneAbbreviation') return paddedNumber(field, flags, width)
  // No text is shorter than two characters, so a width up to that changes nothing. An offset pads its own digits.
  const isPadded = field?.unit === 'offset' ? width > 1 || /[-_]/.test(flags) : width > 2
  return isPadded ? { ...entry, altered: 'padded in that way' } : withCase(entry, letter, flags)
}

const otherRow = (text: string): Row | undefined => FOREIGN[text] ?? modifiedRow(text)

export const strftime: Dialect = {
  title: 'strftime',
  fields,
  otherRow,
  tokenize: (pattern) =>
    scan(pattern, PIECES, (text) => {
      if (!text.startsWith('%')) return text
      const isKnown = Object.hasOwn(fields, text) || otherRow(text) !== undefined
      return TEXT[text] ?? (isKnown ? FIELD : UNKNOWN)
    }),
  quote: (text) => text.replaceAll('%', '%%'),
}
