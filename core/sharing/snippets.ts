/** A case as code to paste. */
import { isRecord } from '../support/names.ts'
import { capitalize } from '../support/text.ts'
import type { Case } from '../cases/case.ts'
import { calledFormat } from '../ops/parts/written-pattern.ts'
import { phpProperties, visibleJson, withConstants } from '../config/export.ts'
import { ATTRIBUTES, TEXT_ATTRIBUTES } from '../numbers/icu/settings.ts'
import { Code, phpLiteral, phpString } from '../config/php-source.ts'

function phpValue(value: unknown): unknown {
  if (!isRecord(value)) return value
  if (typeof value.$date === 'string')
    return new Code(`new DateTime(${phpString(value.$date)}, new DateTimeZone(${phpLiteral(value.zone ?? 'UTC')}))`)
  return typeof value.$interval === 'string'
    ? new Code(`new DateInterval(${phpString(value.$interval)})`)
    : withConstants(value, [...ATTRIBUTES, ...TEXT_ATTRIBUTES])
}

export function phpSnippet(question: Case): string {
  const { op, config = {}, dialect, value } = question
  const [pattern, locale, zone] = [question.pattern ?? '', config.locale ?? 'en-US', config.timeZone ?? 'UTC'].map(
    phpString,
  )
  const called = calledFormat(question, config)
  if (called) {
    const method = (op === 'unformat' ? 'uf' : 'as') + capitalize(called.row.name)
    const args = [value, ...called.args].map((argument) => phpLiteral(phpValue(argument))).join(', ')
    return `$formatter = new \\yii\\i18n\\Formatter(${phpLiteral(phpProperties(config)[0], '')});\necho $formatter->${method}(${args});\n`
  }
  if (dialect === 'icu-number')
    return `echo (new NumberFormatter(${locale}, NumberFormatter::PATTERN_DECIMAL, ${pattern}))->format(${phpLiteral(value)});\n`
  const intl = `$formatter = new IntlDateFormatter(${locale}, IntlDateFormatter::NONE, IntlDateFormatter::NONE, ${zone}, null, ${pattern});\n`
  if (op === 'parse')
    return dialect === 'php'
      ? `$date = DateTime::createFromFormat(${pattern}, ${phpLiteral(value)}, new DateTimeZone(${zone}));\n`
      : `${intl}$formatter->setLenient(false);\n$timestamp = $formatter->parse(${phpLiteral(value)});\n`
  const date = phpLiteral(
    phpValue(
      isRecord(value)
        ? value
        : { $date: /^-?[\d.]+$/.test(String(value as string)) ? `@${value as string}` : String(value as string) },
    ),
  )
  return dialect === 'php'
    ? `echo (${date})->setTimezone(new DateTimeZone(${zone}))->format(${pattern});\n`
    : `${intl}echo $formatter->format(${date});\n`
}

export function typescriptSnippet(question: Case): string {
  const { op, config = {}, value } = question
  const called = calledFormat(question, config)
  if (!called)
    return `import { evaluate } from 'formatlab'\n\nconst { result } = await evaluate(${visibleJson(question, 2)})\n`
  const args = (op === 'format' ? [value, ...called.args] : [value, question.format])
    .map((argument) => visibleJson(argument ?? null))
    .join(', ')
  const method = op === 'format' ? `as${capitalize(called.row.name)}` : 'unformat'
  return `import { createFormatter } from 'formatlab'\n\nconst formatter = await createFormatter(${visibleJson(config, 2)})\nformatter.${method}(${args})\n`
}
