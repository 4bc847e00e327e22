/** Ways to try how PHP would read another text, so that a rule offers only fixes that work. */
import { readFreeForm } from '../../../dates/free-form/read.ts'
import type { Reading } from '../../../dates/php/time.ts'
import { phpReader, type Parsed } from '../../../formatter/text-readers.ts'
import type { DateValue } from '../../../parts/parts.ts'
import { attempt } from '../../../support/errors.ts'

/** What `new DateTime()` makes of a text in place of the value, or `undefined` if it refuses the text. */
export function tryFreeForm({ server, inputZone }: DateValue, text: string): Reading | undefined {
  return attempt(() => readFreeForm(text, server.readingIn(inputZone)))
}

/** What `DateTime::createFromFormat()` makes of a text, or `undefined` if it refuses the text. */
export function tryPattern({ server }: DateValue, pattern: string, text: string): Parsed | undefined {
  return attempt(() => phpReader(server, pattern, server.timeZone).read(text))
}
