/** Writes the link of Yii's `asUrl()`, and reads the markup of the text formats back. */
import { decode, link } from '../html.ts'
import { badValue, isNull } from '../values.ts'

/** Replaces the scheme of an address, as Yii's `Url::ensureScheme()` does. A relative address stays as it is. */
function withScheme(url: string, scheme: unknown): string {
  const colon = url.indexOf('://')
  const startsWithSlashes = url.startsWith('//')
  const isRelative = colon < 0 && !startsWithSlashes
  if (typeof scheme !== 'string' || isRelative) return url
  const afterScheme = startsWithSlashes ? url : url.slice(colon + 1)
  return scheme === '' ? afterScheme : `${scheme}:${afterScheme}`
}

export function urlLink(url: string, { scheme, ...attributes }: Record<string, unknown>): string {
  if (!isNull(scheme)) return link(url, withScheme(url, scheme), attributes)
  return link(url, url.includes('://') ? url : `http://${url}`, attributes)
}

/**
 * Gives what the first group of the expression `tag` captures. Text without any markup is taken whole, since a person
 * may have typed it.
 */
function readTag(html: string, tag: RegExp, what: string): string {
  const found = tag.exec(html)?.[1]
  if (found === undefined && html.includes('<')) throw badValue(html, `is not ${what}`)
  return decode(found ?? html)
}

const readLinkText = (html: string): string => readTag(html, /^<a [^<>]*>([^<>]*)<\/a>$/, 'a link')

/** For each text format, the function that undoes it. */
export const MARKUP_READERS: Record<string, (html: string) => string> = {
  raw: (text) => text,
  text: decode,
  // A `<br>` just before a line break is dropped. Any other `<br>` becomes a line break.
  ntext: (html) => decode(html.replace(/<br ?\/?>(?=[\r\n])/g, '').replace(/<br ?\/?>/g, '\n')),
  paragraphs: (html) => decode(html.replace(/<\/p>\n?<p>/g, '\n\n').replace(/<\/?p>/g, '')),
  email: readLinkText,
  url: readLinkText,
  image: (html) => readTag(html, /^<img(?: [^<>]*?)? src="([^"]*)"/, 'an image'),
}
