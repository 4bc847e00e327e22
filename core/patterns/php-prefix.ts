/** Yii takes a date format for an ICU pattern, unless it starts with this prefix: `php:d.m.Y`. */
export const PHP_PREFIX = 'php:'

/** A Yii date format, taken apart. */
export interface SplitFormat {
  /** Whether the format has the prefix, so that its letters are PHP's. */
  isPhp: boolean
  /** The format without the prefix. */
  pattern: string
  /** Where `pattern` starts in the format. */
  offset: number
}

/** Separates a Yii date format from its `php:` prefix, if it has one. */
export function splitPhpPrefix(format: string): SplitFormat {
  const isPhp = hasPhpPrefix(format)
  const offset = isPhp ? PHP_PREFIX.length : 0
  return { isPhp, pattern: format.slice(offset), offset }
}

/** Whether Yii would read this format with PHP's letters. */
export const hasPhpPrefix = (format: string): boolean => format.startsWith(PHP_PREFIX)

/** Writes a pattern of PHP's as the format that Yii wants. */
export const withPhpPrefix = (pattern: string): string => PHP_PREFIX + pattern
