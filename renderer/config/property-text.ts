/** Converts between the value of a config's property and the text of its field. */
import { own, parseJson } from '../../core/entries/basics.ts'
import { visibleJson, type ConfigKey, type Property } from '../../core/entries/config.ts'
import { NAMED_VALUES } from '../../core/entries/tables.ts'
import { TYPED_EMPTY_STRING } from '../case/draft.ts'

/** The properties that are maps of texts. The entries of other maps are numbers, except for `decimalSeparator`. */
const MAPS_OF_TEXT: ConfigKey[] = [
  'numberFormatterTextOptions',
  'numberTextFormatOptions',
  'numberFormatterSymbols',
  'dbFormat',
]
/** A new `base` entry starts as 1000 bytes to the kilobyte. */
const INITIAL_SIZE_BASE = 1000
/** Any other new numeric entry starts at 2, which suits a count of digits. */
const INITIAL_NUMBER = 2

/** Text is shown as it is, anything else as JSON, and a value that is not set as an empty field. */
export function textOf(value: unknown): string {
  if (value === undefined) return ''
  return typeof value === 'string' ? value : visibleJson(value)
}

/** Like `textOf`, but shows the empty string as `""`, since an empty field means that the property is not set. */
export const propertyText = (value: unknown): string => (value === '' ? TYPED_EMPTY_STRING : textOf(value))

/** The reverse of `propertyText`. Throws for text that should be JSON and is not. */
export function propertyValue(name: ConfigKey, { schema }: Property, text: string): unknown {
  if (text === '') return undefined
  if (text === TYPED_EMPTY_STRING) return ''
  return schema.type === 'string' ? text : parseJson(text, name)
}

/** The constants that an entry such as `ROUNDING_MODE` may be set to, in the order of their numbers. */
export const constantsOf = (key: string): readonly string[] | undefined => own(NAMED_VALUES, key)

const holdsText = (name: ConfigKey, key: string): boolean => MAPS_OF_TEXT.includes(name) || key === 'decimalSeparator'

/** The value of one entry of a map. Throws for text that should be JSON and is not. */
export function entryValue(name: ConfigKey, key: string, text: string): unknown {
  return holdsText(name, key) || constantsOf(key) ? text : parseJson(text, key)
}

/** A valid value for an entry that has just been added. */
export function firstEntryValue(name: ConfigKey, key: string): unknown {
  const constants = constantsOf(key)
  if (constants) return constants.at(-1)
  if (holdsText(name, key)) return ''
  return key === 'base' ? INITIAL_SIZE_BASE : INITIAL_NUMBER
}
