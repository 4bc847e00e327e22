/**
 * The characters that ICU takes for one another when it reads a number, as classes of a regular expression.
 *
 * Compare ICU's `unisets`:
 * https://github.com/unicode-org/icu/blob/release-72-1/icu4c/source/common/static_unicode_sets.cpp
 */

/** The invisible marks that set the direction of text. */
export const MARKS = '\\p{Bidi_Control}'
export const MINUS = '[\\-‒⁻₋−➖﹣－‑]'
export const PLUS = '[+⁺₊➕﬩﹢＋]'
export const PERCENT = '[%٪﹪％]'
export const PERMILLE = '[‰؉]'
export const COMMA = '[,٫︐﹐，]'
export const PERIOD = '[.․﹒．｡]'
export const OTHER_GROUPING = "[٬‘＇'’ʼ\\p{Zs}]"
