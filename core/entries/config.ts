/**
 * This entry draws on `config` and `releases`: configs, the servers that they describe, and writing them as JSON or as
 * PHP. It also has the functions of later folders that take or give a whole config.
 */
export { configToJson, configToPhp, visibleJson } from '../config/export.ts'
export { phpString } from '../config/php-source.ts'
export { PROPERTIES, propertiesOf, type Property } from '../config/properties.ts'
export { serverOf } from '../config/server.ts'
export type { ConfigKey, Profile } from '../config/types.ts'
export { parseConfig } from '../config/validate.ts'
export { reviewConfig } from '../inspect/review.ts'
export type { ImportedConfig } from '../project/application/formatter-config.ts'
export { importConfig, importMessages } from '../project/application/import.ts'
export { presetNamed, PRESETS, presetSettings } from '../releases/presets.ts'
export { FIRST_ICU, ICU_RELEASES, majorOf } from '../releases/releases.ts'
export { nearestPhp, PHP_VERSION_PATTERN, PHP_VERSIONS } from '../releases/releases.ts'
