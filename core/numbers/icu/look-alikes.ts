/** The characters that ICU takes for one another when it reads a number, as classes of a regular expression. */
export const MARKS = '\\p{Bidi_Control}'
export const MINUS = '[\\-‒⁻₋−➖﹣－‑]'
export const PLUS = '[+⁺₊➕﬩﹢＋]'
export const PERCENT = '[%٪﹪％]'
export const PERMILLE = '[‰؉]'
export const COMMA = '[,٫︐﹐，]'
export const PERIOD = '[.․﹒．｡]'
export const OTHER_GROUPING = "[٬‘＇'’ʼ\\p{Zs}]"
