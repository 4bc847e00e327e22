/** A quick test of pasted text, so that the reader of code is loaded only for a paste that may be code. */

/** Hardly any pattern or message has one of these. The reader has the last word on those that do. */
const SIGNS_OF_CODE = [
  // A call with text or a variable among its arguments, such as `format('Y')`.
  /\w\([^()]*['"$]|\w \(['"$]/,
  // A call or a Twig filter for dates, such as `date(DATE_ATOM)` or `|date`.
  /date\(|\|\s*(?:date|format_)/,
  // A member of a variable or of a class, or an assignment.
  /\$\w+\s*(?:\??->|=)|\w::[$\w]+(?:\(|->)|->\w+\(/,
  // Text that is assigned, or one of Yii's patterns in a list, such as `['date', 'php:Y']`.
  /\w = ['"]|[[(,] ?['"]php:/,
  // An entry of an array, or PHP's opening tag.
  /['"]\s*=>|<\?(?:php|=)/,
]

export const mayBeCode = (text: string): boolean => SIGNS_OF_CODE.some((sign) => sign.test(text))
