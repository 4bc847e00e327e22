/** What `Yii::t()` prints for the text of a message. */
import { phpLiteral, phpString } from '../config/php-source.ts'
import { serverOf } from '../config/server.ts'
import { isDateStyle } from '../dates/icu/styles.ts'
import { messagesOf, paramsOf, type MessageParams } from '../formatter/messages.ts'
import { dateObject } from '../formatter/values.ts'
import { isTyped } from '../messages/outline.ts'
import { kindOf } from '../messages/params.ts'
import { rewrite } from '../messages/rewrite.ts'
import { isStyleWord, skeletonIn } from '../messages/styles.ts'
import { attempt, describeValue } from '../support/errors.ts'
import { checkLimit } from '../support/limits.ts'
import { invalidCase, needs, rawConfig, rawInstant, type Op } from './op.ts'
import { DatePattern } from '../parts/date-pattern.ts'
import { Message } from '../parts/message.ts'
import { LocaleUse } from '../parts/parts.ts'
import { contextOf } from '../parts/context.ts'
import { phpValue } from './php-code.ts'

interface Input {
  pattern: string
  params?: MessageParams
  source?: string
}

/** The styles of its dates that are ICU patterns. */
const datePatternsOf = (message: Message): DatePattern[] =>
  message.placeholders.flatMap(({ kind, parts: [, , style] }) => {
    const word = style?.text.trim().toLowerCase()
    if (
      kindOf(kind) !== 'date' ||
      !style ||
      !word ||
      isDateStyle(word) ||
      isStyleWord(style.text.trim()) ||
      word.startsWith('php:') ||
      skeletonIn(word) !== undefined
    )
      return []
    const replace = (text: string): { pattern: string } => ({ pattern: message.edited([style, text]) })
    return new DatePattern(
      message,
      { dialect: 'icu', text: style.text, offset: style.start, isStyle: false, isIcuOnly: true, replace },
      true,
    )
  })

export const message: Op<Input> = {
  check(fields) {
    needs(fields, 'pattern')
    const { params, source } = fields
    if (params !== undefined && typeof params !== 'object')
      invalidCase(`params must be an object or a list, not ${describeValue(params)}`)
    if (source !== undefined && typeof source !== 'string')
      invalidCase(`source must be text, not ${describeValue(source)}`)
    checkLimit('pattern', source?.length ?? 0)
  },

  run: ({ pattern, params }, { server }) => messagesOf(server).print(pattern, paramsOf(params)),

  parts({ pattern, params, source }, setup, result) {
    const scene = contextOf(setup, setup.server.intl, result)
    const part = attempt(() => new Message(scene, pattern, paramsOf(params), source))
    return {
      message: part,
      datePattern: part && !part.reading?.refusal ? datePatternsOf(part) : undefined,
      locale: new LocaleUse(scene, undefined),
    }
  },

  php({ pattern, params }, config) {
    const values = new Map(Object.entries(paramsOf(params)).map(([name, value]) => [name, phpValue(value)]))
    return `echo Yii::$app->i18n->format(${phpString(pattern)}, ${phpLiteral(values)}, ${phpString(serverOf(config).locale)});\n`
  },

  /** As `MessageFormatter` gets it. Any other way of printing a message is Yii's own code. */
  raw({ pattern, params: given }, setup) {
    const params = paramsOf(given)
    const rewritten = setup.server.intl && isTyped(pattern) && rewrite(pattern, (name) => Object.hasOwn(params, name))
    if (typeof rewritten !== 'object' || rewritten.names.length === 0) return undefined
    const values = rewritten.names.map((name) => {
      const instant = dateObject(params[name], setup.server)
      return instant ? { $date: rawInstant(instant) } : ((params[name] ?? null) as string)
    })
    return { op: 'message', pattern: rewritten.text, params: values, config: rawConfig(setup) }
  },
}
