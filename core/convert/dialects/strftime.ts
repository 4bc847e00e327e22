import { FIELD, row, scan, UNKNOWN, type Dialect, type Row } from '../../patterns/dialect.ts'

const GNU = { needs: 'GNU or BSD strftime (not Windows)' }
const TEXT: Record<string, string> = { '%%': '%', '%n': '\n', '%t': '\t', '%': '%' }

/** As in the C locale. */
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

/** Forms that are read but never written, since PHP's `strftime()` does not print them. */
const FOREIGN: Record<string, Row> = {
  '%f': row('fraction', 6),
  '%L': row('fraction', 3),
  '%:z': row('offset', 'colon'),
}

const MODIFIED = /^%([-_0^#]*)(\d{0,3})(?:E(?=[cCxXyY])|O(?=[bBhdeHIjklmMCgGpPsSuUVwWyzZ]))?([A-Za-z])$/

/** `-` drops the padding, `_` pads with spaces and `0` with zeros. A width is the least count of characters. */
function padded(entry: Row, flags: string, width: number): Row {
  const { unit, style } = entry.field!
  const pad = /[-_0](?!.*[-_0])/.exec(flags)?.[0] ?? (style === 'spaced' || unit === 'epoch' ? '_' : '0')
  const digits = Math.max(width, pad === '-' ? 1 : style === 'spaced' ? 2 : Number(style))
  // These always have as many digits.
  const fewest = unit === 'epoch' ? 9 : /^(year|isoYear)$/.test(unit) ? 4 : 1
  if (digits <= fewest) return row(unit, fewest === 4 ? 4 : 1, GNU)
  return pad === '0' ? row(unit, digits, GNU) : row(unit, 1, { ...GNU, altered: 'padded with spaces' })
}

/** A conversion with glibc's flags, width, `E` or `O`. On Windows `#` drops a zero instead. */
function modified(text: string): Row | undefined {
  const [, flags = '', width = '', letter] = MODIFIED.exec(text) ?? []
  const entry = fields[`%${letter}`]
  if (!entry) return undefined
  const { unit, style } = entry.field ?? {}
  const isNumber = unit !== 'zoneAbbreviation' && (typeof style === 'number' || style === 'spaced')
  if (isNumber) return padded(entry, flags, Number(width))
  const isPadded = unit === 'offset' ? Number(width) > 1 || /[-_]/.test(flags) : Number(width) > 2
  if (isPadded) return { ...entry, altered: 'padded in that way' }
  if (unit === 'meridiem') return flags.includes('#') ? row(unit, 'lower', GNU) : entry
  if (unit === 'zoneAbbreviation') return flags.includes('#') ? { ...entry, altered: 'in small letters' } : entry
  const hasNames = style === 'short' || style === 'long'
  return (hasNames && /[#^]/.test(flags)) || (letter === 'c' && flags.includes('^'))
    ? { ...entry, altered: 'in capitals' }
    : entry
}

const otherRow = (text: string): Row | undefined => FOREIGN[text] ?? modified(text)

export const strftime: Dialect = {
  title: 'strftime',
  fields,
  otherRow,
  tokenize: (pattern) =>
    scan(pattern, /%(?:(?::|[-_0^#]{0,9}\d{0,9}[EO]?)[A-Za-z]|%)?|[^%]+/g, (text) =>
      text[0] !== '%' ? text : (TEXT[text] ?? ((fields[text] ?? otherRow(text)) ? FIELD : UNKNOWN)),
    ),
  quote: (text) => text.replaceAll('%', '%%'),
}
