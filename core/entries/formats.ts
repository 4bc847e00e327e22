/** What the apps need to know of the formats beyond their table. */
export { NUMBER_KINDS } from '../formatter/yii2/unformat.ts'
