/** Decides which values advice looks at as free-form text, which is text that PHP's `new DateTime()` reads. */
import { isNumeric } from '../numbers/php/number.ts'

const DAY_OF_ANY_MONTH = /(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])/.source
/** Matches the 29th and the 30th of any month but February. */
const LATE_DAY = /(?:0[13-9]|1[0-2])-(?:29|30)/.source
const SAFE_DATE = `\\d{4}-(?:${DAY_OF_ANY_MONTH}|${LATE_DAY})`
const SAFE_TIME = /(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?/.source
/** A minus counts only after seconds, since `10:00-11:00` may be a range of times. */
const OFFSET = /Z|(?:\+|(?<=:\d\d:[\d.]+)-)\d\d:\d\d/.source

/** Matches text such as `2023-08-17` or `2023-08-17T15:42:09Z`, in which nothing can be misread or out of range. */
const SAFE_ISO_TEXT = new RegExp(`^${SAFE_DATE}(?:[T ]${SAFE_TIME}(?:${OFFSET})?)?$`)

/** Longer text is more than a date. The limit keeps the rules' searches quick. */
const MAX_LENGTH = 200

/** Whether PHP might misread a text. Most values are timestamps or plain ISO dates, and this spares them the rules. */
export function mayBeMisread(text: string): boolean {
  return text.length <= MAX_LENGTH && !SAFE_ISO_TEXT.test(text) && !isNumeric(text)
}
