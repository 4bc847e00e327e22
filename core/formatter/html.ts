/** Yii's text and HTML formats, which both profiles share. */
import { FormatlabError, describeValue } from '../support/errors.ts'
import { isRecord } from '../support/names.ts'
import { asString, isNull } from './values.ts'

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#039;' }
const CHARACTERS = new Map([
  ...Object.entries(ENTITIES).map(([character, entity]) => [entity, character] as const),
  ['&#39;', "'"],
])

export const encode = (text: string): string => text.replace(/[&<>"']/g, (character) => ENTITIES[character]!)
export const decode = (html: string): string =>
  html.replace(/&(?:amp|lt|gt|quot|#0?39);/g, (entity) => CHARACTERS.get(entity)!)

export const lineBreaks = (text: string): string => encode(text).replace(/\r\n|\n\r|\n|\r/g, '<br />$&')

export const paragraphs = (text: string): string =>
  `<p>${encode(text).replace(/(?:\r\n|\r(?!\n)|[\n\v\f\u0085\u2028\u2029]){2,}/g, '</p>\n<p>')}</p>`.replaceAll(
    '<p></p>',
    '',
  )

/** Yii writes these first, in this order. */
const ATTRIBUTE_ORDER =
  'type id class name value href loading src srcset form action method selected checked readonly disabled multiple size maxlength minlength width height rows cols alt title rel media'.split(
    ' ',
  )
const DATA_ATTRIBUTES = ['aria', 'data', 'data-ng', 'ng']

const JSON_ESCAPES: Record<string, string> = {
  '<': '\\u003C',
  '>': '\\u003E',
  '&': '\\u0026',
  "'": '\\u0027',
  '\\"': '\\u0022',
  '/': '\\/',
}
const htmlJson = (value: unknown): string =>
  JSON.stringify(value).replace(/\\.|[<>&'/]/g, (piece) => JSON_ESCAPES[piece] ?? piece)

function attribute(name: string, value: unknown): string {
  // Yii does not escape names, so one that could end the tag is refused.
  if (!/^[^\s"'<>/=]+$/.test(name))
    throw new FormatlabError('invalid-argument', `${describeValue(name)} is not the name of an HTML attribute`)
  if (isNull(value) || typeof value === 'boolean') return value ? ` ${name}` : ''
  if (typeof value !== 'object') return ` ${name}="${encode(asString(value))}"`
  const entries = Object.entries(value as Record<string, unknown>)
  if (DATA_ATTRIBUTES.includes(name)) return entries.map(([key, item]) => attribute(`${name}-${key}`, item)).join('')
  if (name === 'class')
    return entries.length > 0
      ? attribute(name, [...new Set(entries.flatMap(([, item]) => asString(item).split(' ')))].join(' '))
      : ''
  if (name === 'style' && isRecord(value))
    return entries.length > 0
      ? attribute(name, entries.map(([key, item]) => `${key}: ${asString(item)};`).join(' '))
      : ''
  return ` ${name}='${htmlJson(value)}'`
}

function attributes(all: Record<string, unknown>): string {
  const names = new Set([...ATTRIBUTE_ORDER.filter((name) => Object.hasOwn(all, name)), ...Object.keys(all)])
  return [...names].map((name) => attribute(name, all[name])).join('')
}

export const link = (text: string, href: string, more: Record<string, unknown> = {}): string =>
  `<a${attributes({ ...more, href })}>${encode(text)}</a>`

export const image = (src: string, more: Record<string, unknown> = {}): string =>
  `<img${attributes({ ...more, src, alt: more.alt ?? '' })}>`
