/** Prints the ICU messages of a Yii catalogue, such as `{delta, plural, one{# Tag} other{# Tage}}`. */
import { parse, type Token } from '@messageformat/parser'
import { FormatlabError, messageOf, shown } from '../../support/errors.ts'
import { checkLimit } from '../../support/limits.ts'
import { own } from '../../support/names.ts'

export type MessageValues = Record<string, string | number>

export interface MessageLanguage {
  number: (value: number) => string
  category: (value: number) => string
}

function write(tokens: Token[], values: MessageValues, language: MessageLanguage, count?: number): string {
  const piece = (token: Token): string => {
    if (token.type === 'content') return token.value
    if (token.type === 'octothorpe') return language.number(count ?? 0)
    const value = own(values, token.arg) ?? `{${token.arg}}`
    if (!('cases' in token)) return typeof value === 'number' ? language.number(value) : value
    const keys = token.type === 'select' ? [String(value)] : [`=${value}`, language.category(Number(value))]
    const chosen = [...keys, 'other'].map((key) => token.cases.find((option) => option.key === key)).find(Boolean)
    return write(chosen?.tokens ?? [], values, language, token.type === 'select' ? count : Number(value))
  }
  return tokens.map(piece).join('')
}

export function printMessage(message: string, values: MessageValues, language: MessageLanguage): string {
  checkLimit('pattern', message.length)
  checkLimit('depth', message.split('{').length - 1)
  let tokens: Token[]
  try {
    tokens = parse(message, { strictPluralKeys: false })
  } catch (error) {
    throw new FormatlabError(
      'invalid-config',
      `The message ${shown(message)} cannot be read: ${messageOf(error).split('\n')[0]}`,
    )
  }
  return write(tokens, values, language)
}
