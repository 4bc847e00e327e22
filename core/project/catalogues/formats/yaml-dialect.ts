/**
 * Symfony's parser takes a few things that YAML forbids, and catalogues that are written by hand have them. Before a
 * strict parser gets such a file, the characters that it would stumble on are masked, one for one, so offsets hold.
 */

/** A mask is the character's code plus this, which is in Unicode's area for private use. */
const MASK_OFFSET = 0xf700
const MASKS = /[\uf700-\uf77f]/g

const mask = (character: string): string => String.fromCharCode(character.charCodeAt(0) + MASK_OFFSET)
const unmask = (character: string): string => String.fromCharCode(character.charCodeAt(0) - MASK_OFFSET)

const SINGLE_QUOTED = String.raw`'[^']*(?:''[^']*)*'`
const DOUBLE_QUOTED = String.raw`"[^"\\]*(?:\\.[^"\\]*)*"`

/** Matches a line's indent, its key, and the colon and spaces after that. */
const KEY = String.raw`^ *(?:'[^'\n]*'|"[^"\n]*"|[^\s'"#](?:[^:\n]|:(?! ))*): +`

/** Matches a key and its value, which is either in quotes, perhaps over several lines, or the rest of the line. */
const PAIR = new RegExp(String.raw`(${KEY})(?:(${SINGLE_QUOTED}|${DOUBLE_QUOTED})(?=\s*$|\s+#)|(.+))`, 'gm')

/** Matches what is text to Symfony in a value without quotes, as in `- more`, `]0,1] few`, `& co` and `Name:`. */
const PLAIN_TEXT_MARKS = /^[-?,\]}]|^&(?= )|:(?=\s*$)/g

/** Matches the masked line breaks of a quoted text, with the spaces around them. */
const MASKED_LINE_BREAKS = /(?<![ \t])[ \t]*(?:\uf70d?\uf70a[ \t]*)+/g

export function withMasks(text: string): string {
  return text.replace(PAIR, (_pair, key: string, quoted: string | undefined, plain: string) => {
    // To Symfony, the later lines of a quoted text need no indent.
    if (quoted) return key + quoted.replace(/[\r\n]/g, mask)
    return key + plain.replace(PLAIN_TEXT_MARKS, mask)
  })
}

/** YAML folds one line break into a space, and keeps the others of a run. */
function folded(lineBreaks: string): string {
  const count = lineBreaks.split(mask('\n')).length - 1
  return count === 1 ? ' ' : '\n'.repeat(count - 1)
}

/** The text of a scalar of a masked file. */
export const withoutMasks = (text: string): string => text.replace(MASKED_LINE_BREAKS, folded).replace(MASKS, unmask)
