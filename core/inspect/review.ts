import type { Case, Warning } from '../cases/case.ts'
import type { Config } from '../config/types.ts'
import { evaluate } from '../evaluate.ts'

export interface ConfigAdvice {
  /** The property that the advice is about. */
  key: string
  warning: Warning
}

/** These depend on the sample value, not on the config. */
const OF_THE_SAMPLE = ['no-currency-for-locale', 'zone-rules-differ']

/** Advice on a config, found by printing a sample through each of its formats. */
export async function reviewConfig(config: Config): Promise<ConfigAdvice[]> {
  const moment = 1_692_286_929
  const samples: [key: string, Case['value'], string][] = [
    ['dateFormat', moment, 'date'],
    ['timeFormat', moment, 'time'],
    ['datetimeFormat', moment, 'datetime'],
    ['currencyCode', 1234.56, 'currency'],
  ]
  const found = new Map<string, ConfigAdvice>()
  for (const [key, value, format] of samples) {
    const { warnings } = await evaluate({ op: 'format', config, value, format })
    for (const warning of warnings.filter(
      ({ severity, code }) => severity === 'warning' && !OF_THE_SAMPLE.includes(code),
    )) {
      const about = /locale|calendar/.test(warning.code)
        ? 'locale'
        : warning.code.endsWith('separator')
          ? 'decimalSeparator'
          : key
      found.set(`${about} ${warning.code}`, { key: about, warning })
    }
  }
  return [...found.values()]
}
