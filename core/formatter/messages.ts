/** Messages on a server. */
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

/** By name, or as a list for the names 0, 1 and so on. */
export type MessageParams = Readonly<Record<string, Value>> | readonly Value[]

export function paramsOf(given: unknown): Params {
  if (given === undefined || given === null) return {}
  if (typeof given !== 'object')
    throw new FormatlabError('invalid-argument', `params must be an object or a list, not ${describeValue(given)}`)
  return (Array.isArray(given) ? { ...given } : given) as Params
}

/** `locale` is the language of the messages. */
export function messagesIn(server: Server, locale: Locale): Messages {
  let dates: DateLocale | undefined
  return new Messages({
    locale,
    intl: server.intl,
    quirks: server.quirks,
    dates: () => (dates ??= new DateLocale(locale, server.icuZones, true)),
    zone(of) {
      const { phpZones, icuZones, timeZone } = server
      if (of === 'machine') return icuZones.get('UTC')
      // A name that neither knows is an error of the config.
      return attempt(() => icuZones.get(timeZone)) ?? (phpZones.get(timeZone), undefined)
    },
    instantOf: (value) => dateObject(value, server),
  })
}

export const messagesOf = perObject((server: Server) => messagesIn(server, server.locale))

export interface MessageFormatter {
  /** What `Yii::t()` prints for this text. A pattern that Yii or ICU refuses comes back as it is. */
  format(pattern: string, params?: MessageParams): string
}

/** Of the config, `locale` is the language of the messages and `timeZone` is PHP's default zone. */
export async function createMessageFormatter(config?: Config): Promise<MessageFormatter> {
  const messages = messagesOf(await openServer(parseConfig(config)))
  return {
    format(pattern, params) {
      if (typeof pattern !== 'string')
        throw new FormatlabError('invalid-pattern', `A pattern is text, not ${describeValue(pattern)}`)
      return messages.print(pattern, paramsOf(params))
    },
  }
}
