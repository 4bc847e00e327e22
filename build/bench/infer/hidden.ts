/**
 * The hidden patterns that `infer` is measured on. Tune its rules on `TUNING`. Whoever changes a rule after looking at the
 * misses of `HELD_OUT` gives that set a new seed, and says so in `docs/infer.md`.
 */

/** How PHP prints the texts of a trial. `print.php` has the meaning of each key. */
export type Hidden = Partial<
  Record<'php' | 'icu' | 'skeleton' | 'dateStyle' | 'number' | 'numberStyle' | 'message', string>
>

export interface TrialSet {
  seed: number
  locales: string[]
  /** CLDR's own patterns with a month's name, which differ by locale. */
  cldrDates: Hidden[]
  /** Patterns with a month's name that were found in public code. Each ICU pattern is tried in every locale. */
  publicDates: Hidden[]
  /** CLDR's styles, and patterns of the kinds that are found in public code. */
  numbers: Hidden[]
}

const each = (key: keyof Hidden, ...values: string[]): Hidden[] => values.map((value) => ({ [key]: value }))

export const TUNING: TrialSet = {
  seed: 1,
  locales: 'en-US de-DE fr-FR es-ES ru-RU pt-BR ja-JP nl-NL pl-PL sv-SE hu-HU ar-EG hi-IN ko-KR fi-FI de-CH'.split(' '),
  cldrDates: [
    ...each('dateStyle', 'long none', 'medium short'),
    ...each('skeleton', 'yMMMEd', 'MMMMd', 'yMMM', 'MMMdjm'),
  ],
  publicDates: [
    ...each('icu', 'd MMMM yyyy', 'dd MMM yyyy', 'EEEE, dd MMMM yyyy', 'd MMMM', 'EEEE d MMMM y HH:mm:ss'),
    ...each('php', 'j M Y', 'D, d M Y H:i:s', 'd-M-Y', 'F Y', 'M j, Y \\a\\t g:i A T', 'jS F Y', 'D M d H:i:s Y'),
  ],
  numbers: [
    ...each('numberStyle', 'CURRENCY'),
    ...each('number', '#,##0.00', '0.0', '#,##0.0%', '¤#,##0.00', '0.00E0'),
  ],
}

export const HELD_OUT: TrialSet = {
  seed: 3,
  locales:
    `en-US en-GB en-IN de-DE de-AT fr-FR fr-CA es-ES es-MX it-IT pt-BR pt-PT nl-NL ru-RU uk-UA pl-PL cs-CZ ro-RO bg-BG
    el-GR tr-TR sv-SE da-DK nb-NO fi-FI hu-HU id-ID vi-VN th-TH he-IL fa-IR bn-BD zh-CN ja-JP`.split(/\s+/),
  cldrDates: [
    ...each('dateStyle', 'full none', 'long short', 'full medium'),
    ...each('skeleton', 'yMMMd', 'yMMMM', 'MMMEd', 'MMMMEEEEd', 'yMMMdjms'),
  ],
  publicDates: [
    ...each('icu', 'EEEE d MMMM yyyy', 'EEEE dd MMMM', 'd MMM y', 'dd MMMM yyyy', 'dd MMM yyyy, HH:mm:ss'),
    ...each('icu', 'EEEE, dd MMMM yyyy HH:mm', 'EEEE, d LLLL yyyy', 'yyyy MMM d a h'),
    ...each(
      'php',
      'F j, Y',
      'l j F Y H:i:s',
      'd F Y',
      'D d F Y',
      'F d, Y',
      'D, d M Y H:i:s \\G\\M\\T',
      'M j',
      'M d, Y',
    ),
    ...each('php', 'jS \\o\\f F, Y g:i:s a', 'd-M-Y H:i:s', 'D, j M Y H:i:s O', 'D j M y H:i', 'l, F jS Y', 'j. F Y'),
    ...each('php', 'd M Y \\u\\m H:i \\U\\h\\r', 'Y. F d., D', 'M d, Y \\a\\t H:i A', 'F j Y g:ia', 'D, M j, Y g:i A'),
  ],
  numbers: [
    ...each('numberStyle', 'DECIMAL', 'PERCENT', 'CURRENCY_ACCOUNTING'),
    ...each('number', '#,###', '#,##0.0000', '0.00', '0.00%', '0.00E00', '#,##0.00 ¤¤', '#,##0.00 ¤', "#,##0 'km'"),
  ],
}
