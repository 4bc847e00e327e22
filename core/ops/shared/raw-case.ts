/** A raw case is one that PHP can answer without Yii. The workbench sends it to the user's own PHP to compare. */
import type { Instant } from '../../dates/civil.ts'
import { printPhp } from '../../dates/php/print.ts'
import { UTC } from '../../dates/zones/php-zones.ts'
import type { Setup } from '../../formatter/create.ts'
import type { PlainDialect } from '../../patterns/dialect.ts'
import type { KnownRelease, PhpVersion } from '../../releases/releases.ts'

export interface RawCase {
  op: 'render' | 'parse' | 'message'
  dialect?: PlainDialect
  pattern: string
  value?: string | number
  /**
   * The params of a message, as a list. Yii renames the placeholders to `{0}`, `{1}` and so on, which index this list.
   */
  params?: (string | number | boolean | null | { $date: string })[]
  lenient?: boolean
  config: {
    locale: string
    timeZone: string
    php: PhpVersion
    icu: KnownRelease
    calendar?: 'traditional'
    currencyCode?: string
  }
}

export function rawConfig({ server, engine }: Setup): RawCase['config'] {
  const config: RawCase['config'] = {
    locale: server.locale.name,
    timeZone: server.timeZone,
    php: server.php,
    icu: server.locale.release,
  }
  if (server.config.currencyCode) config.currencyCode = server.config.currencyCode
  if (engine?.config.calendar === 'traditional') config.calendar = 'traditional'
  return config
}

/** An instant as text that PHP reads back in any year. `x` puts a plus before years of five digits, as PHP needs. */
export const rawInstant = (instant: Instant): string => printPhp('x-m-d\\TH:i:s.u\\Z', instant, UTC)
