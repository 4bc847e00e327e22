/** The code of every rule. Users write these codes in comments, settings and suites, so none is ever renamed. */

export const ADVICE_CODES = [
  // Cases, and patterns as they were typed
  'constant-says-gmt',
  'constant-taken',
  'deprecated-constant',
  'pattern-in-quotes',
  'unknown-case-key',

  // Messages
  'apostrophe-hides-placeholder',
  'argument-type-conflict',
  'doubled-apostrophe',
  'fallback-differs',
  'hash-misread',
  'message-needs-intl',
  'message-syntax',
  'missing-other-branch',
  'missing-param',
  'missing-plural-form',
  'nested-date-ignores-zone',
  'one-is-not-only-1',
  'other-message-syntax',
  'param-not-usable',
  'placeholder-dropped',
  'placeholder-not-in-source',
  'placeholder-out-of-reach',
  'select-key-not-in-source',
  'unknown-argument-style',
  'unknown-argument-type',
  'unknown-plural-keyword',
  'zero-branch-never-used',

  // Date patterns
  '12-hour-without-am-pm',
  '24-hour-with-am-pm',
  'calendar-year-with-week',
  'clock-out-of-order',
  'constant-as-text',
  'day-of-year-for-day',
  'doubled-backslash',
  'escape-taken-by-string',
  'foreign-pattern',
  'genitive-month-without-day',
  'icu-letters-in-php-pattern',
  'icu-stops-at-letter',
  'interval-pattern',
  'minutes-for-month',
  'missing-php-prefix',
  'misspelt-php-prefix',
  'misspelt-style',
  'mistyped-fixed-time',
  'month-for-minutes',
  'mysql-pattern',
  'php-letter-changed',
  'php-letter-dropped',
  'print-only-letter',
  'rfc-date-localized',
  'strftime-pattern',
  'time-in-parse-pattern',
  'unclosed-quote',
  'unescaped-word',
  'unpadded-minutes',
  'week-rules-not-iso',
  'week-year',

  // Date values, zones and printed dates
  'ambiguous-zone-abbreviation',
  'blank-value-is-now',
  'calendar-keyword-ignored',
  'dash-date-read-day-first',
  'dash-date-read-year-first',
  'date-rule-rejects-non-ascii',
  'day-shifted-by-zone',
  'digits-read-as-timestamp',
  'dotted-date-read-as-time',
  'empty-value-is-1970',
  'english-month-abbreviation',
  'fraction-before-am-pm',
  'fraction-not-in-pattern',
  'fraction-of-second-lost',
  'input-assumed-utc',
  'invalid-date-overflows',
  'julian-date',
  'literal-z-not-utc',
  'local-time-repeated',
  'local-time-skipped',
  'localized-date-as-input',
  'millisecond-timestamp',
  'month-step-overflows',
  'narrow-space-before-am-pm',
  'parse-fills-from-now',
  'refused-time-zone',
  'relative-day-in-other-zone',
  'seconds-as-time-of-day',
  'short-year-accepted',
  'slash-date-read-as-us',
  'small-number-as-date',
  'text-left-unread',
  'text-read-as-zone',
  'two-digit-year-in-future',
  'weekday-moves-date',
  'year-not-read',
  'zero-date',
  'zone-comment-in-text',
  'zone-rules-differ',

  // Intervals
  'interval-date-as-read',
  'interval-days-counted-twice',
  'interval-days-not-total',
  'interval-letter-as-text',
  'interval-months-for-minutes',
  'interval-not-carried',
  'interval-sign-dropped',
  'interval-total-unknown',
  'interval-unit-dropped',
  'interval-unpadded-clock',

  // Locales
  'english-only-icu',
  'icu-release-approximated',
  'invisible-direction-mark',
  'locale-ignored-without-intl',
  'non-latin-digits',
  'posix-locale-spelling',
  'unknown-locale',
  'wording-may-differ',

  // Numbers
  'big-number-loses-digits',
  'currency-ignores-decimal-separator',
  'currency-symbol-overrides-code',
  'decimals-override-options',
  'half-even-rounding',
  'integer-just-below',
  'localized-number-as-input',
  'long-number-ignores-locale',
  'negative-zero',
  'no-break-space-in-number',
  'no-currency-for-locale',
  'percent-times-100',
  'symbol-as-currency-code',
  'unicode-minus-sign',

  // Inferred patterns
  'ambiguous-example',
  'doubtful-suggestion',
  'name-kept-as-text',
  'no-break-space-in-suggestion',
  'unit-kept-as-text',

  // Conversions
  'conversion-caveat',
  'conversion-loss',
  'conversion-needs',
  'dialect-guessed',
  'dialect-unsure',
] as const

/** The published `Warning.code` is any string. Inside the project, this type makes a misspelt code fail to compile. */
export type AdviceCode = (typeof ADVICE_CODES)[number]

/** Whether a warning or a finding has one of these codes. Unlike `===` on its `code`, this checks their spelling. */
export function hasCode(warning: { code: string }, ...codes: AdviceCode[]): boolean {
  return codes.some((code) => code === warning.code)
}

/** Whether text that a user wrote is the code of a rule. */
export function isAdviceCode(text: string): text is AdviceCode {
  return ADVICE_CODES.some((code) => code === text)
}
