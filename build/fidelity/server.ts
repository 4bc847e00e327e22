/** Asks a PHP what it is, and works out the config with which Formatlab predicts it. */
import { loadPhpZones } from '../../core/dates/zones/php-zones.ts'
import { listLocales, type PhpVersion, type Yii2Config } from '../../core/index.ts'
import { loadSupplement } from '../../core/locales/store.ts'
import { FIRST_ICU, majorOf, nearestRelease, PHP_VERSIONS } from '../../core/releases/releases.ts'
import type { Target } from './cases/drawing.ts'
import { FidelityError } from './errors.ts'
import { callPhp, errorWithOutput, type Php } from './php-script.ts'

interface IcuFacts {
  /** The release, such as `72.1`. */
  version: string
  tzdata: string
  isEnglishOnly: boolean
}

/** What `probe.php` finds. A release of tzdata is text such as `2025b`, or `null` if it cannot be told. */
export interface ServerFacts {
  /** The version with its patch number. */
  php: string
  intSize: 32 | 64
  tzdata: string | null
  systemTzdata: string | null
  zones: string[]
  /** This is `null` without intl. */
  icu: IcuFacts | null
}

/** The releases of tzdata that the server and Formatlab follow, in PHP's own functions or in ICU's. */
export interface ZoneRules {
  server: string | null
  formatlab: string
}

export interface Server extends Target {
  facts: ServerFacts
  zoneRules: { php: ZoneRules; icu?: ZoneRules }
}

function checkSupported({ php, icu }: ServerFacts): void {
  if (!PHP_VERSIONS.some((branch) => php.startsWith(`${branch}.`))) {
    throw new FidelityError(`This is PHP ${php}. Formatlab predicts ${PHP_VERSIONS[0]} to ${PHP_VERSIONS.at(-1)}.`)
  }
  if (icu && majorOf(icu.version) < FIRST_ICU) {
    throw new FidelityError(`This PHP has ICU ${icu.version}. Formatlab predicts ICU ${FIRST_ICU} and later.`)
  }
}

/** The server that has these facts, as Formatlab sees it. */
export async function serverWith(facts: ServerFacts): Promise<Server> {
  checkSupported(facts)
  const { icu, zones } = facts
  const config: Yii2Config = { php: facts.php as PhpVersion }
  if (facts.intSize === 32) config.intSize = 32
  const currentTzdata = (await loadPhpZones()).tzdata
  const phpRules = { server: facts.tzdata, formatlab: currentTzdata }
  if (!icu) return { facts, config: { ...config, intl: false }, zones, locales: [], zoneRules: { php: phpRules } }

  config.icu = majorOf(icu.version)
  if (icu.isEnglishOnly) config.icuData = 'en'
  const bundledTzdata = (await loadSupplement(nearestRelease(config.icu))).about.tzdata
  // ICU does not say where its rules come from. They are the system's if they match those and are newer than its own.
  const followsSystem = icu.tzdata === facts.systemTzdata && icu.tzdata > bundledTzdata
  if (followsSystem) config.icuZones = 'system'
  const icuRules = { server: icu.tzdata, formatlab: followsSystem ? currentTzdata : bundledTzdata }
  return { facts, config, zones, locales: await listLocales(config.icu), zoneRules: { php: phpRules, icu: icuRules } }
}

export async function identifyServer(php: Php): Promise<Server> {
  const run = await callPhp<ServerFacts>(php, 'probe.php', [null])
  const [facts] = run.results
  if (!facts) throw errorWithOutput('PHP failed while it was asked for its versions.', run)
  return serverWith(facts)
}
