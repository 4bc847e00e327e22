/** Stands in for HTMLPurifier with an allow-list like its default one. It is not promised to match byte for byte. */
import type sanitizeHtml from 'sanitize-html'
import { checkLimit } from '../support/limits.ts'
import { isRecord, own } from '../support/names.ts'
import type { Sanitizer } from './sanitizer.ts'

/** The function that the package sanitize-html exports. */
export type SanitizeHtml = typeof sanitizeHtml

const TAGS =
  'a abbr acronym address b bdo big blockquote br caption center cite code col colgroup dd del dfn div dl dt em font h1 h2 h3 h4 h5 h6 hr i img ins kbd li ol p pre q s samp small span strike strong sub sup table tbody td tfoot th thead tr tt u ul var'

/** Matches colours, lengths and keywords, but no `url()` and no `expression()`. */
const SAFE_CSS_VALUE = [/^(?:[\w#%.,' -]|rgba?\([\d.,% ]*\))+$/]
const STYLES =
  'color background-color font-family font-size font-style font-weight text-align text-decoration line-height margin padding border width height'

/**
 * The values that a link's `target` may have. HTMLPurifier takes one value, a list, or an object whose keys are the
 * values.
 */
function allowedTargets(options: Record<string, unknown>): string[] {
  const nested = isRecord(options.Attr) ? options.Attr.AllowedFrameTargets : undefined
  const targets = own(options, 'Attr.AllowedFrameTargets') ?? nested ?? []
  return isRecord(targets) ? Object.keys(targets) : [targets].flat().map(String)
}

function allowList(targets: string[]): sanitizeHtml.IOptions {
  let depth = 0
  return {
    allowedTags: TAGS.split(' '),
    allowedAttributes: {
      '*': ['class', 'title', 'lang', 'dir', 'style', 'align'],
      a: targets.length > 0 ? ['href', 'rel', 'target'] : ['href', 'rel'],
      img: ['src', 'alt', 'width', 'height'],
      font: ['color', 'face', 'size'],
      td: ['colspan', 'rowspan'],
      th: ['colspan', 'rowspan', 'scope'],
    },
    allowedStyles: { '*': Object.fromEntries(STYLES.split(' ').map((name) => [name, SAFE_CSS_VALUE])) },
    allowedSchemes: ['http', 'https', 'mailto', 'ftp', 'nntp', 'news', 'tel'],
    // The parser takes quadratic time in the depth of nesting, so the depth is limited.
    onOpenTag() {
      depth++
      checkLimit('depth', depth)
    },
    onCloseTag() {
      depth--
    },
    transformTags: {
      a(tagName, { target, ...attribs }) {
        if (target === undefined || !targets.includes(target)) return { tagName, attribs }
        return { tagName, attribs: { ...attribs, target, rel: 'noreferrer noopener' } }
      },
    },
  }
}

/** Makes a sanitizer that calls `library` for sanitize-html only when there is HTML to clean. */
export function sanitizerWith(library: () => SanitizeHtml): Sanitizer {
  return (html, options) => library()(html, allowList(allowedTargets(options)))
}
