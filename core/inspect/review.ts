/** Reviews a config, by printing a sample through each of its formats and keeping the advice that comes of it. */
import { hasCode } from '../advice/codes.ts'
import type { Warning } from '../cases/case.ts'
import type { Config } from '../config/types.ts'
import { evaluate } from '../evaluate.ts'

export interface ConfigAdvice {
  /** The property that the advice is about. */
  key: string
  warning: Warning
}

/** 17 August 2023 at 15:42:09 UTC, in epoch seconds. */
const SAMPLE_INSTANT = 1_692_286_929

/** Each property to try, and a format and a value that use it. */
const SAMPLES = [
  { key: 'dateFormat', format: 'date', value: SAMPLE_INSTANT },
  { key: 'timeFormat', format: 'time', value: SAMPLE_INSTANT },
  { key: 'datetimeFormat', format: 'datetime', value: SAMPLE_INSTANT },
  { key: 'currencyCode', format: 'currency', value: 1234.56 },
]

/** Whether a warning is caused by the choice of sample, and so says nothing about the config. */
const isAboutSample = (warning: Warning): boolean => hasCode(warning, 'no-currency-for-locale', 'zone-rules-differ')

/** The property of the config that a warning is about, if that is not the property whose sample drew the warning. */
function otherPropertyOf(warning: Warning): string | undefined {
  const isAboutLocale = hasCode(
    warning,
    'posix-locale-spelling',
    'unknown-locale',
    'locale-ignored-without-intl',
    'long-number-ignores-locale',
    'calendar-keyword-ignored',
  )
  if (isAboutLocale) return 'locale'
  return hasCode(warning, 'currency-ignores-decimal-separator') ? 'decimalSeparator' : undefined
}

export async function reviewConfig(config: Config): Promise<ConfigAdvice[]> {
  // Advice on the locale comes with every sample, and is kept once.
  const found = new Map<string, ConfigAdvice>()
  for (const { key: triedKey, format, value } of SAMPLES) {
    const { warnings } = await evaluate({ op: 'format', config, value, format })
    for (const warning of warnings) {
      if (warning.severity !== 'warning' || isAboutSample(warning)) continue
      const key = otherPropertyOf(warning) ?? triedKey
      found.set(`${key} ${warning.code}`, { key, warning })
    }
  }
  return [...found.values()]
}
