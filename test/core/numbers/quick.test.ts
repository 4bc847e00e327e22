import { expect, test } from 'vitest'
import { loadLocale } from '../../../core/locales/locale.ts'
import { digitsOfNumber } from '../../../core/numbers/digits.ts'
import { compileNumber } from '../../../core/numbers/icu/print.ts'
import { NumberSettings } from '../../../core/numbers/icu/settings.ts'
import { seeded } from '../../support/random.ts'

test.for(['#,##0.00', '#,##,##0.###', '0', '#,##0.0%', '0.0000####;(#)'])(
  'the short cut prints %s as the general way does',
  async (pattern) => {
    const print = compileNumber(new NumberSettings(await loadLocale('de', 72), { pattern }))
    const random = seeded(9)
    const values = Array.from({ length: 60_000 }, () => {
      const tie = Number(`${random.int(0, 10 ** random.int(1, 13))}5e-${random.int(1, 9)}`)
      const justAbove = tie * (1 + Number.EPSILON)
      const justBelow = tie * (1 - Number.EPSILON)
      const anySize = random.next() * 10 ** random.int(-9, 16)
      return random.pick([1, -1]) * random.pick([tie, justAbove, justBelow, anySize])
    })
    // Digits, unlike doubles, never take the short cut.
    expect(values.filter((value) => print(value) !== print(digitsOfNumber(value)))).toEqual([])
  },
)
