/**
 * Yii's text and HTML formats, which both profiles share. Tags are written as by `renderTagAttributes()` in
 * https://github.com/yiisoft/yii2/blob/2.0.55/framework/helpers/BaseHtml.php
 */
import { FormatlabError, describeValue } from '../support/errors.ts'
import { asString, isNull } from './values.ts'

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#039;' }
const CHARACTERS = new Map([
  ...Object.entries(ENTITIES).map(([character, entity]) => [entity, character] as const),
  ['&#39;', "'"],
])

/** PHP's `htmlspecialchars()` with `ENT_QUOTES`. */
export const encode = (text: string): string => text.replace(/[&<>"']/g, (character) => ENTITIES[character]!)
/** Undoes `encode`, and leaves every other entity as it is. */
export const decode = (html: string): string =>
  html.replace(/&(?:amp|lt|gt|quot|#0?39);/g, (entity) => CHARACTERS.get(entity)!)

/** Escapes text, and then does what PHP's `nl2br()` does. */
export const lineBreaks = (text: string): string => encode(text).replace(/\r\n|\n\r|\n|\r/g, '<br />$&')

/** Matches two or more line breaks of any kind, as PCRE's `\R{2,}` does. */
const BLANK_LINES = /(?:\r\n|\r(?!\n)|[\n\v\f\u0085\u2028\u2029]){2,}/g

export function paragraphs(text: string): string {
  const html = `<p>${encode(text).replace(BLANK_LINES, '</p>\n<p>')}</p>`
  return html.replaceAll('<p></p>', '')
}

/** Yii writes these attributes first, in this order. */
const ATTRIBUTE_ORDER = [
  ...'type id class name value href loading src srcset form action method selected checked'.split(' '),
  ...'readonly disabled multiple size maxlength minlength width height rows cols alt title rel media'.split(' '),
]
/** An object under one of these names becomes several attributes: `data: { id: 1 }` is written `data-id="1"`. */
const DATA_ATTRIBUTES = ['aria', 'data', 'data-ng', 'ng']

const JSON_ESCAPES: Record<string, string> = {
  '<': '\\u003C',
  '>': '\\u003E',
  '&': '\\u0026',
  "'": '\\u0027',
  '\\"': '\\u0022',
  '/': '\\/',
}
/** Writes JSON that is safe inside an attribute, as Yii's `Json::htmlEncode()` does. */
const htmlJson = (value: unknown): string =>
  // An escape is matched whole, so that the quote in `\"` is told from a quote that ends a string.
  JSON.stringify(value).replace(/\\.|[<>&'/]/g, (match) => JSON_ESCAPES[match] ?? match)

function classAttribute(classes: unknown[]): string {
  if (classes.length === 0) return ''
  // Yii drops the names that PHP takes for false.
  const names = classes.map((item) => asString(item)).filter((name) => name !== '' && name !== '0')
  return attribute('class', names.join(' '))
}

function styleAttribute(styles: object): string {
  const declarations = Object.entries(styles).map(([property, value]) => `${property}: ${asString(value)};`)
  return declarations.length > 0 ? attribute('style', declarations.join(' ')) : ''
}

const ATTRIBUTE_NAME = /^[^\s"'<>/=]+$/

/** Writes an attribute with a space before it, or nothing for `false` and `null`. */
function attribute(name: string, value: unknown): string {
  // Yii does not escape names, so a name that could end the tag is refused.
  if (!ATTRIBUTE_NAME.test(name)) {
    throw new FormatlabError('invalid-argument', `${describeValue(name)} is not the name of an HTML attribute`)
  }
  if (isNull(value) || value === false) return ''
  if (value === true) return ` ${name}`
  if (typeof value !== 'object') return ` ${name}="${encode(asString(value))}"`
  if (DATA_ATTRIBUTES.includes(name)) {
    const written = Object.entries(value).map(([key, item]) => attribute(`${name}-${key}`, item))
    return written.join('')
  }
  if (name === 'class') return classAttribute(Object.values(value))
  if (name === 'style') return styleAttribute(value)
  return ` ${name}='${htmlJson(value)}'`
}

function attributes(all: Record<string, unknown>): string {
  const first = ATTRIBUTE_ORDER.filter((name) => Object.hasOwn(all, name))
  const names = new Set([...first, ...Object.keys(all)])
  return [...names].map((name) => attribute(name, all[name])).join('')
}

export const link = (text: string, href: string, extra: Record<string, unknown> = {}): string =>
  `<a${attributes({ ...extra, href })}>${encode(text)}</a>`

export const image = (src: string, extra: Record<string, unknown> = {}): string =>
  `<img${attributes({ ...extra, src, alt: extra.alt ?? '' })}>`
