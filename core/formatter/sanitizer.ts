/** Stands in for HTMLPurifier with an allow-list like its default one. It is not promised to match byte for byte. */
import sanitizeHtml from 'sanitize-html'
import { checkLimit } from '../support/limits.ts'
import { isRecord, own } from '../support/names.ts'

export type Sanitizer = (html: string, options: Record<string, unknown>) => string

const TAGS =
  'a abbr acronym address b bdo big blockquote br caption center cite code col colgroup dd del dfn div dl dt em font h1 h2 h3 h4 h5 h6 hr i img ins kbd li ol p pre q s samp small span strike strong sub sup table tbody td tfoot th thead tr tt u ul var'

/** Colours, lengths and keywords, but no `url()` and no `expression()`. */
const PLAIN_VALUE = [/^(?:[\w#%.,' -]|rgba?\([\d.,% ]*\))+$/]
const STYLES =
  'color background-color font-family font-size font-style font-weight text-align text-decoration line-height margin padding border width height'

export const sanitize: Sanitizer = (html, options) => {
  const given =
    own(options, 'Attr.AllowedFrameTargets') ?? (isRecord(options.Attr) ? options.Attr.AllowedFrameTargets : undefined)
  const targets = isRecord(given) ? Object.keys(given) : [given ?? []].flat().map(String)
  let depth = 0
  return sanitizeHtml(html, {
    allowedTags: TAGS.split(' '),
    allowedAttributes: {
      '*': ['class', 'title', 'lang', 'dir', 'style', 'align'],
      a: ['href', 'rel', ...(targets.length > 0 ? ['target'] : [])],
      img: ['src', 'alt', 'width', 'height'],
      font: ['color', 'face', 'size'],
      td: ['colspan', 'rowspan'],
      th: ['colspan', 'rowspan', 'scope'],
    },
    allowedStyles: { '*': Object.fromEntries(STYLES.split(' ').map((name) => [name, PLAIN_VALUE])) },
    allowedSchemes: ['http', 'https', 'mailto', 'ftp', 'nntp', 'news', 'tel'],
    // The parser takes quadratic time in the depth.
    onOpenTag: () => checkLimit('depth', ++depth),
    onCloseTag: () => void depth--,
    transformTags: {
      a: (tagName, { target, ...attribs }) => ({
        tagName,
        attribs:
          target !== undefined && targets.includes(target)
            ? { ...attribs, target, rel: 'noreferrer noopener' }
            : attribs,
      }),
    },
  })
}
