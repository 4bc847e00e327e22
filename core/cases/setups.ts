/**
 * Caches the `Setup` of each config, so that a config is checked and its data is loaded only once. A `Setup` is the
 * server that a config describes, with its formatter.
 */
import { parseConfig } from '../config/validate.ts'
import { openSetup, type Setup } from '../formatter/create.ts'
import { BoundedCache } from '../support/cache.ts'
import { checkLimit } from '../support/limits.ts'

/**
 * The cache has room for every locale at once, since the workbench's "Locales" tab prints them all on each keystroke.
 */
const CACHED_SETUPS = 1200
const setups = new BoundedCache<Setup>(CACHED_SETUPS)

/**
 * A copy of the config that was last used twice in a row, and its setup. Most streams of cases have a single config,
 * and comparing each config with this copy is quicker than making a cache key of it.
 */
let current: { config: unknown; setup: Setup } | undefined
let previousKey: string | undefined

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null

/** Deep equality in which the order of keys counts, since a formatter applies its options in their order. */
function isSame(a: unknown, b: unknown): boolean {
  if (!isObject(a) || !isObject(b)) return a === b
  const keys = Object.keys(a)
  let index = 0
  for (const key in b) {
    if (key !== keys[index] || !isSame(a[key], b[key])) return false
    index++
  }
  return index === keys.length && a.constructor === b.constructor
}

function asJson(config: unknown): string {
  try {
    return JSON.stringify(config ?? {}) ?? ''
  } catch {
    // `stringify` throws on a bigint. A replacer avoids that but is several times slower, so it is only the second try.
    return JSON.stringify(config, (_, value: unknown) => (typeof value === 'bigint' ? [String(value)] : value))
  }
}

function keyOf(config: unknown): string {
  const key = asJson(config)
  checkLimit('config', key.length)
  return key
}

/** The setup of a config, or `undefined` if it has not been loaded yet. */
export function loadedSetup(config: unknown = {}): Setup | undefined {
  if (current && isSame(current.config, config)) return current.setup
  const key = keyOf(config)
  const setup = setups.peek(key)
  // The copy is worth making once a config comes twice in a row.
  if (setup && key === previousKey) current = { config: JSON.parse(key), setup }
  previousKey = key
  return setup
}

async function loadSetup(config: unknown): Promise<Setup> {
  const key = keyOf(config)
  const setup = setups.set(key, await openSetup(parseConfig(config)))
  // The cache refuses very long keys, as that of a config with a catalogue of messages is. Such a setup is kept in
  // `current`.
  if (!setups.peek(key)) current = { config: JSON.parse(key), setup }
  return setup
}

/** The setup of a config. It rejects where the config is invalid. */
export async function setupFor(config: unknown): Promise<Setup> {
  return loadedSetup(config) ?? loadSetup(config)
}
