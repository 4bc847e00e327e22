/** What there is to choose from: dialects and their fields, formats, locales and zones. */
export { DIALECT_NAMES, DIALECTS } from '../convert/dialects.ts'
export { DATE_STYLES } from '../dates/icu/styles.ts'
export { loadPhpZones } from '../dates/zones/php-zones.ts'
export { findFormat, FORMATS, type FormatRow, type Parameter } from '../formatter/formats.ts'
export { namedLocales } from '../locales/store.ts'
export { NAMED_VALUES } from '../numbers/icu/settings.ts'
export { groupOf, meaningOf, type Dialect, type Token } from '../patterns/dialect.ts'
export { icuNumber } from '../patterns/icu-number.ts'
