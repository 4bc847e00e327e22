/** Asks Debian's Carbon what its macros, such as `LL`, stand for in each of its locales. */
import { execFileSync } from 'node:child_process'
import type { Layer } from '../../core/locales/chunk.ts'
import { carbonChain, type CarbonLocale } from '../../core/convert/dialects/carbon-locales.ts'

const PRINT_LOCALES = String.raw`
require 'Carbon/autoload.php';
foreach (Carbon\Carbon::getAvailableLocales() as $locale) {
    $date = Carbon\Carbon::create(2024)->locale($locale);
    $locales[$locale] = [
        'formats' => $date->getIsoFormats(),
        'days' => array_map(fn ($day) => $date->day($day)->isoFormat('Do'), range(1, 31)),
    ];
}
echo json_encode($locales);`

interface Printed {
  /** A short macro such as `ll` is null where the locale leaves it to Carbon's rule. */
  formats: Record<string, string | null>
  /** The days 1 to 31 as `Do` prints them. */
  days: string[]
}

/** Carbon makes `ll` from `LL` by taking a letter off its longer tokens. */
const shortened = (format: string): string => format.replace(/MMMM|MM|DD|dddd/g, (token) => token.slice(1))

/** A pattern that prints the days as `Do` does, such as `D[.]`. It is empty where the suffix differs from day to day. */
function ordinalPattern(days: string[], english: string[]): string {
  if (days.join() === english.join()) return 'Do'
  const [before = '', after = ''] = days[0]!.split('1')
  const isRegular = days.every((text, index) => text === `${before}${index + 1}${after}`)
  const bracketed = (text: string): string => text && `[${text}]`
  return isRegular ? `${bracketed(before)}D${bracketed(after)}` : ''
}

function patternsOf({ formats, days }: Printed, english: Printed): CarbonLocale {
  const macros = Object.entries(formats).map(([name, format]) => [name, format ?? shortened(formats[name.toUpperCase()]!)])
  return { ...Object.fromEntries(macros), Do: ordinalPattern(days, english.days) } as CarbonLocale
}

/** The patterns of each locale. A regional locale has only those that differ from its parent's. */
export function carbonLocales(): Layer {
  const output = execFileSync('php', ['-r', PRINT_LOCALES], { encoding: 'utf8', maxBuffer: Infinity })
  const printed = JSON.parse(output) as Record<string, Printed>
  const layer: Layer = {}
  for (const name of Object.keys(printed).sort()) {
    const parent = carbonChain(name).find((other) => other !== name && other in printed)
    const inherited = parent ? patternsOf(printed[parent]!, printed.en!) : {}
    const patterns = Object.entries(patternsOf(printed[name]!, printed.en!))
    const own = patterns.filter(([token, pattern]) => inherited[token] !== pattern)
    // A name with `@`, such as `sr_RS@latin`, is no locale that a config can have.
    if (own.length > 0 && !name.includes('@')) layer[name] = Object.fromEntries(own)
  }
  return layer
}
