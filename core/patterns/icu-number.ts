/** ICU's number patterns, cut into symbols and literal text. */
import { FIELD, QUOTED, quoteReserved, scan, unquote, type Dialect, type Row } from './dialect.ts'

const numberFields: Record<string, Row> = {
  0: { means: 'a digit, or 0 where there is none' },
  '#': { means: 'a digit, or nothing where there is none' },
  '@': { means: 'a significant digit' },
  5: { means: 'any of 1 to 9: rounds to a multiple, as 0.05 does' },
  '.': { means: 'the locale’s decimal separator' },
  ',': { means: 'the locale’s grouping separator; its place sets the size of a group' },
  E: { means: 'the exponent follows, with at least as many digits as zeros' },
  '-': { means: 'the locale’s minus sign' },
  '+': { means: 'the locale’s plus sign' },
  '%': { means: 'multiplies by 100 and prints the percent sign' },
  '‰': { means: 'multiplies by 1000 and prints the per mille sign' },
  '¤': { means: 'the currency’s symbol' },
  '¤¤': { means: 'the currency’s ISO code' },
  '¤¤¤': { means: 'the currency’s name' },
  ';': { means: 'what follows gives the prefix and suffix of negative numbers' },
  '*': { means: 'pads to the pattern’s width with the next character' },
}

/** Matches quoted text, a run of currency signs, or any one character. */
const PARTS = new RegExp(`${QUOTED}|¤+|.`, 'gsu')
/** Matches the characters that have a meaning outside quotes. */
const RESERVED = /[\d#@.,E+%‰¤;*-]/

function otherRow(text: string): Row | undefined {
  // The row of 5 stands for every digit but 0.
  if (/^\d$/.test(text)) return numberFields[5]
  return text.startsWith('¤') ? { means: 'reserved: prints U+FFFD' } : undefined
}

export const icuNumber: Dialect = {
  title: 'ICU number',
  fields: numberFields,
  otherRow,
  tokenize: (pattern) =>
    scan(pattern, PARTS, (text) => {
      if (text.startsWith("'")) return unquote(text)
      return RESERVED.test(text) ? FIELD : text
    }),
  quote: (text) => quoteReserved(text, RESERVED),
}
