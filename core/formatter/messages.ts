/**
 * Gives the message printer of `core/messages` a server's locale, zones and quirks, and defines
 * `createMessageFormatter`.
 */
import type { Config } from '../config/types.ts'
import { parseConfig } from '../config/validate.ts'
import { DateLocale } from '../dates/icu/date-locale.ts'
import type { Locale } from '../locales/locale.ts'
import { Messages } from '../messages/messages.ts'
import type { Params } from '../messages/params.ts'
import { perObject } from '../support/cache.ts'
import { attempt, FormatlabError, describeValue } from '../support/errors.ts'
import { openServer, type Server } from './server.ts'
import { dateObject, type Value } from './values.ts'

/** The params of a message: by name, or as a list for the names 0, 1 and so on. */
export type MessageParams = Readonly<Record<string, Value>> | readonly Value[]

/** Checks params, and turns a list into an object. */
export function paramsOf(given: unknown): Params {
  if (given === undefined || given === null) return {}
  if (typeof given !== 'object') {
    throw new FormatlabError('invalid-argument', `params must be an object or a list, not ${describeValue(given)}`)
  }
  return (Array.isArray(given) ? { ...given } : given) as Params
}

/** Makes the printer of messages in the language `locale`, which may differ from the server's locale. */
export function messagesIn(server: Server, locale: Locale): Messages {
  let dates: DateLocale | undefined
  return new Messages({
    locale,
    intl: server.intl,
    quirks: server.quirks,
    dates() {
      dates ??= new DateLocale(locale, server.icuZones, true)
      return dates
    },
    zone(of) {
      const { phpZones, icuZones, timeZone } = server
      if (of === 'machine') return icuZones.get('UTC')
      const zone = attempt(() => icuZones.get(timeZone))
      // A zone that only ICU lacks gives `undefined`. If PHP lacks it too, the config is wrong, and `get` throws.
      if (!zone) phpZones.get(timeZone)
      return zone
    },
    instantOf: (value) => dateObject(value, server),
  })
}

/** The printer of messages in a server's own locale. */
export const messagesOf = perObject((server: Server) => messagesIn(server, server.locale))

/** Prints messages as `Yii::t()` does on one server. `createMessageFormatter` makes one. */
export interface MessageFormatter {
  /**
   * Gives what `Yii::t()` prints for this text. A pattern that Yii or ICU rejects comes back as it is.
   * @example messages.format('Hello, {name}!', { name: 'Ada' }) // 'Hello, Ada!'
   */
  format(pattern: string, params?: MessageParams): string
}

/**
 * Loads the data for printing messages. The config's `locale` is their language, and its `timeZone` is PHP's default
 * zone.
 * @example
 * const messages = await createMessageFormatter({ locale: 'en' })
 * messages.format('{n, plural, one{# file} other{# files}}', { n: 1200 }) // '1,200 files'
 */
export async function createMessageFormatter(config?: Config): Promise<MessageFormatter> {
  const messages = messagesOf(await openServer(parseConfig(config)))
  return {
    format(pattern, params) {
      if (typeof pattern !== 'string') {
        throw new FormatlabError('invalid-pattern', `A pattern is text, not ${describeValue(pattern)}`)
      }
      return messages.print(pattern, paramsOf(params))
    },
  }
}
