/** The op `message`: what `Yii::t()` prints for the text of a message. */
import * as v from 'valibot'
import { phpLiteral, phpString } from '../config/php-source.ts'
import { serverOf } from '../config/server.ts'
import { isDateStyle } from '../dates/icu/styles.ts'
import { messagesOf, paramsOf, type MessageParams } from '../formatter/messages.ts'
import { dateObject } from '../formatter/values.ts'
import { isTyped } from '../messages/outline.ts'
import { kindOf } from '../messages/params.ts'
import { rewrite } from '../messages/rewrite.ts'
import { isStyleWord, skeletonIn } from '../messages/styles.ts'
import { contextOf } from '../parts/context.ts'
import { DatePattern } from '../parts/date-pattern.ts'
import { Message } from '../parts/message.ts'
import { LocaleUse } from '../parts/parts.ts'
import type { WrittenPattern } from '../parts/written-pattern.ts'
import { hasPhpPrefix } from '../patterns/php-prefix.ts'
import { attempt } from '../support/errors.ts'
import { isRecord } from '../support/names.ts'
import type { Op } from './op.ts'
import { codeLines, phpValue } from './shared/php-code.ts'
import { rawConfig, rawInstant } from './shared/raw-case.ts'
import { butNot, caseSchema, limitedBy } from './shared/schema.ts'
import { libraryCall } from './shared/typescript-code.ts'

const isObjectOrList = (params: unknown): boolean => typeof params === 'object'

const schema = caseSchema('message', {
  pattern: v.string('message needs a pattern as text'),
  params: v.optional(v.custom<MessageParams>(isObjectOrList, butNot('params must be an object or a list'))),
  source: v.optional(v.pipe(v.string(butNot('source must be text')), limitedBy<string>('pattern'))),
})
type MessageCase = v.InferOutput<typeof schema>

/** Whether the style of a date placeholder is an ICU pattern, and not a style's name, a skeleton or a PHP pattern. */
function isIcuDatePattern(style: string): boolean {
  const word = style.trim().toLowerCase()
  if (word === '' || isDateStyle(word) || isStyleWord(style.trim())) return false
  return !hasPhpPrefix(word) && skeletonIn(word) === undefined
}

/** The patterns in placeholders such as `{day, date, d MMMM}`. */
function datePatternsOf(message: Message): DatePattern[] {
  return message.placeholders.flatMap(({ kind, parts }) => {
    const [, , style] = parts
    if (kindOf(kind) !== 'date' || !style || !isIcuDatePattern(style.text)) return []
    const pattern: WrittenPattern = {
      dialect: 'icu',
      text: style.text,
      offset: style.start,
      isStyle: false,
      isIcuOnly: true,
      replace: (text) => ({ pattern: message.edited([style, text]) }),
    }
    return new DatePattern(message, { pattern, prints: true })
  })
}

/** Matches the type of a placeholder such as `{day, date}` or `{0, time, short}`, in any branch of a message. */
const DATE_TYPE = /,\s*(?:date|time)\s*[,}]/i

/** A bare placeholder prints a date too, if its param is a `DateTime`. */
function mayPrintDate({ pattern, params }: MessageCase): boolean {
  return DATE_TYPE.test(pattern) || Object.values(paramsOf(params)).some(isRecord)
}

export const message: Op<MessageCase> = {
  schema,
  dependsOnIntl: true,

  run: ({ pattern, params }, { server }) => messagesOf(server).print(pattern, paramsOf(params)),

  parts({ pattern, params, source }, setup, result) {
    const context = contextOf(setup, { withIntl: setup.server.intl, result })
    const part = attempt(() => new Message(context, { pattern, params: paramsOf(params), source }))
    const isWellFormed = part !== undefined && !part.icuMessage?.parseError
    return {
      message: part,
      datePattern: isWellFormed ? datePatternsOf(part) : undefined,
      locale: new LocaleUse(context),
    }
  },

  describe: ({ pattern, params }) => `${pattern} with ${JSON.stringify(params ?? {})}`,

  phpSnippet(input, config) {
    const { pattern, params } = input
    const values = new Map(Object.entries(paramsOf(params)).map(([name, value]) => [name, phpValue(value)]))
    const { locale, timeZone } = serverOf(config)
    const args = [phpString(pattern), phpLiteral(values), phpString(locale)]
    // A message prints its dates in the application's zone, and not in the formatter's.
    const zoneSetting = mayPrintDate(input) ? [`Yii::$app->timeZone = ${phpString(timeZone)};`] : []
    return codeLines(...zoneSetting, `echo Yii::$app->i18n->format(${args.join(', ')});`)
  },

  typescriptSnippet({ pattern, params }, config) {
    const args = [pattern, params ?? {}]
    return libraryCall({ factory: 'createMessageFormatter', variable: 'messages', config, method: 'format', args })
  },

  /**
   * The message as Yii hands it to `MessageFormatter`. There is no raw case where Yii prints the message with its own
   * code.
   */
  raw(input, setup) {
    if (!setup.server.intl || !isTyped(input.pattern)) return undefined
    const params = paramsOf(input.params)
    const rewritten = rewrite(input.pattern, (name) => Object.hasOwn(params, name))
    if (!rewritten || rewritten.names.length === 0) return undefined
    const values = rewritten.names.map((name) => {
      const instant = dateObject(params[name], setup.server)
      return instant ? { $date: rawInstant(instant) } : ((params[name] ?? null) as string)
    })
    return { op: 'message', pattern: rewritten.text, params: values, config: rawConfig(setup) }
  },
}
