/**
 * This entry draws on the folders from `patterns` to `parts`, apart from `files` and `config`: the tables of
 * dialects, fields, formats, locales and zones, and the functions that look things up in them.
 */
export { DIALECT_NAMES, DIALECTS } from '../convert/dialects.ts'
export { DATE_STYLES } from '../dates/icu/styles.ts'
export { loadPhpZones } from '../dates/zones/php-zones.ts'
export { findFormat, FORMATS, type FormatRow, type Parameter } from '../formatter/formats.ts'
export { NUMBER_KINDS } from '../formatter/yii2/unformat.ts'
export { namedLocales } from '../locales/store.ts'
export { NAMED_VALUES } from '../numbers/icu/settings.ts'
export { groupOf, meaningOf } from '../patterns/dialect.ts'
export type { DateDialect, Dialect, PlainDialect, Token } from '../patterns/dialect.ts'
export { splitPhpPrefix, withPhpPrefix } from '../patterns/php-prefix.ts'
export { icuNumber } from '../patterns/icu-number.ts'
export { guessPlainDialect } from '../convert/guess.ts'
export type { FieldGroup } from '../patterns/units.ts'
export { icuMessage, MESSAGE_SAMPLES } from '../patterns/message.ts'
export { phpInterval } from '../patterns/interval.ts'
export { dateConstantNamed, phpConstant } from '../patterns/php-constants.ts'
export { contentOfQuotes } from '../patterns/source-quotes.ts'
export { namesInterval } from '../parts/interval.ts'
