/** Recognises what people bring to a conversion that is no date pattern at all, so that it is not read as one. */
import { DATE_STYLES } from '../../dates/icu/styles.ts'
import { looksLikeIntervalPattern } from '../../patterns/interval.ts'
import { dateConstantNamed } from '../../patterns/php-constants.ts'

/** Code that was pasted with its pattern, such as `DATE_FORMAT(born, '%d.%m.%Y')`. */
const PASTED_CALL = /(?:format|date|to_char|to_timestamp|strftime|string|text)\([^'"]*['"]/i

/** The letters for the year and the month in other languages, as in `dd/mm/aaaa`, `TT.MM.JJJJ` and `ДД.ММ.ГГГГ`. */
const YEAR_CODE = '(?:aa|jj|rr|vv|åå|éé|гг){1,2}'
const MONTH_CODE = '(?:mm|kk|hh|мм)'
const TRANSLATED_CODES = new RegExp(`${MONTH_CODE}[./-]${YEAR_CODE}(?!\\p{L})|^${YEAR_CODE}[./-]${MONTH_CODE}`, 'iu')

/** A year, and a day or a month's name beside it, as in `March 5, 2024`. */
const YEAR_NUMBER = /\b(?:19|20)\d\d\b/
const DAY_OR_MONTH = /\b\d\d?(?:st|nd|rd|th)?\b|\b(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)/i

/** Places for digits and their signs, as in `#,##0.00` and PostgreSQL's `FM999,999.00`. */
const NUMBER_PATTERN = /^(?:FM)?[-+(¤$€ ]*[#09][-+#09,.;()%¤$€ ]*$/

interface OtherText {
  matches: (text: string) => boolean
  /** What the text looks like, and what to do with it. */
  advice: string
}

const OTHER_TEXTS: OtherText[] = [
  {
    matches: (text) => PASTED_CALL.test(text),
    advice: 'This looks like a call. Give only the pattern that is inside its quotes',
  },
  {
    matches: (text) => TRANSLATED_CODES.test(text),
    advice:
      'This looks like the codes of Excel or of a form in another language. Write them in English, as in dd.mm.yyyy',
  },
  {
    matches: (text) => YEAR_NUMBER.test(text) && DAY_OR_MONTH.test(text) && !text.includes('%'),
    advice: 'This looks like a date, and not a pattern. To find the pattern that prints it, use infer',
  },
  {
    matches: (text) => NUMBER_PATTERN.test(text),
    advice: 'This looks like the pattern of a number, and only those of dates are converted',
  },
  {
    matches: looksLikeIntervalPattern,
    advice: 'This looks like a pattern of DateInterval::format(), and only those of dates are converted',
  },
  {
    matches: (text) => dateConstantNamed(`DATE_${text.toUpperCase()}`) !== undefined,
    advice: "This looks like one of PHP's constants. Write DATE_ before it",
  },
  {
    matches: (text) => DATE_STYLES.some((style) => style === text),
    advice:
      "This is the name of a style, whose pattern depends on the locale. Yii's own conversion (like yii2) takes it",
  },
  {
    matches: (text) => /h:ii/i.test(text),
    advice: 'This looks like a format of bootstrap-datetimepicker, which Formatlab does not convert',
  },
]

/** Says what a text is, if it is something else than a date pattern of a known dialect. */
export function describeOtherText(text: string): string | undefined {
  return OTHER_TEXTS.find(({ matches }) => matches(text))?.advice
}
