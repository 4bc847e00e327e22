/** What the engine needs to know of an op. `Input` is the case, once its fields are checked. */
import type { Reply, Result } from '../cases/case.ts'
import type { Config } from '../config/types.ts'
import type { Instant } from '../dates/civil.ts'
import { printPhp } from '../dates/php/print.ts'
import { UTC } from '../dates/zones/php-zones.ts'
import type { Setup } from '../formatter/create.ts'
import type { KnownRelease, PhpVersion } from '../releases/releases.ts'
import { FormatlabError, describeValue } from '../support/errors.ts'
import type { Parts } from '../parts/parts.ts'
import type { WrittenPattern } from '../parts/written-pattern.ts'

type Fields = Record<string, unknown>

/** A question that PHP can answer without Yii. */
export interface RawCase {
  op: 'render' | 'parse' | 'message'
  dialect?: 'php' | 'icu' | 'icu-number'
  pattern: string
  value?: string | number
  /** Of a message, by the numbers that Yii gives them. */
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

/** A result with more fields for the reply. */
export type Answer = Omit<Reply, 'id' | 'error' | 'warnings'>

export interface Op<Input> {
  /** Throws unless the fields make an `Input`. The config and the format are checked where they are used. */
  check: (fields: Fields) => void
  /** Starts to load what `run` still lacks, if it lacks anything. */
  load?: (input: Input, setup: Setup) => Promise<unknown> | undefined
  run: (input: Input, setup: Setup) => Result | Answer
  /** What advice may look at. `result` is `undefined` after an error, which gets advice too. */
  parts: (input: Input, setup: Setup, result: Result | undefined) => Parts
  /** Its date pattern, wherever in the case or the config that stands. */
  written?: (input: Input, config: Config) => WrittenPattern | undefined
  /** As PHP to paste. */
  php?: (input: Input, config: Config) => string
  /** With its pattern, instant and zone resolved, for the user's own PHP. */
  raw?: (input: Input, setup: Setup) => RawCase | undefined
}

export function invalidCase(message: string): never {
  throw new FormatlabError('invalid-case', message)
}

export function needs(fields: Fields, ...names: string[]): void {
  for (const name of names) {
    if (name === 'pattern' && typeof fields.pattern !== 'string')
      invalidCase(`${fields.op as string} needs a pattern as text`)
    if (fields[name] === undefined) invalidCase(`${fields.op as string} needs a ${name}`)
  }
}

export function needsDialect({ op, dialect }: Fields, dialects: string[]): void {
  if (!dialects.includes(dialect as string))
    invalidCase(`The dialect of ${op as string} must be ${dialects.join(' or ')}, not ${describeValue(dialect)}`)
}

export function rawConfig({ server, engine }: Setup): RawCase['config'] {
  const calendar = engine?.config.calendar === 'traditional' ? 'traditional' : undefined
  return {
    locale: server.locale.name,
    timeZone: server.timeZone,
    php: server.php,
    icu: server.locale.release,
    ...(server.config.currencyCode && { currencyCode: server.config.currencyCode }),
    ...(calendar && { calendar }),
  }
}

export const rawInstant = (instant: Instant): string => printPhp('x-m-d\\TH:i:s.u\\Z', instant, UTC)

/** The result of an op that reads a date. */
export const parsedInstant = (instant: Instant): string => printPhp('Y-m-d\\TH:i:s.u\\Z', instant, UTC)
