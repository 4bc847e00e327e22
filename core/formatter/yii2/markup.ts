/** Yii's links, and the way back from its markup to text. */
import { decode, link } from '../html.ts'
import { badValue } from '../values.ts'

export function urlLink(url: string, { scheme, ...attributes }: Record<string, unknown>): string {
  const separator = url.indexOf('://')
  if (scheme === undefined || scheme === null) return link(url, separator < 0 ? `http://${url}` : url, attributes)
  // With a scheme given, Yii replaces the address's own, and leaves an address without one as it is.
  if (typeof scheme !== 'string' || (separator < 0 && !url.startsWith('//'))) return link(url, url, attributes)
  const rest = url.startsWith('//') ? url : url.slice(separator + 1)
  return link(url, scheme ? `${scheme}:${rest}` : rest, attributes)
}

/** Text that is no markup is what a person typed, and stands as it is. */
const inside =
  (expression: RegExp, what: string) =>
  (html: string): string => {
    const found = expression.exec(html)?.[1]
    if (found === undefined && html.includes('<')) throw badValue(html, `is not ${what}`)
    return decode(found ?? html)
  }

const linkText = inside(/^<a [^<>]*>([^<>]*)<\/a>$/, 'a link')

export const MARKUP_READERS: Record<string, (html: string) => string> = {
  raw: (text) => text,
  text: decode,
  ntext: (html) => decode(html.replace(/<br ?\/?>(?=[\r\n])/g, '').replace(/<br ?\/?>/g, '\n')),
  paragraphs: (html) => decode(html.replace(/<\/p>\n?<p>/g, '\n\n').replace(/<\/?p>/g, '')),
  email: linkText,
  url: linkText,
  image: inside(/^<img(?: [^<>]*?)? src="([^"]*)"/, 'an image'),
}
