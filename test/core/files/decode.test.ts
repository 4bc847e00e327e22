import { expect, test } from 'vitest'
import { decodeText } from '../../../core/files/decode.ts'

const TEXT = 'name\nZoë 😀\n'

test('UTF-16 without a byte-order mark is told by its zero bytes', () => {
  expect(decodeText(Buffer.from(TEXT, 'utf16le'), 'a.csv')).toBe(TEXT)
  expect(decodeText(Buffer.from(TEXT, 'utf16le').swap16(), 'a.csv')).toBe(TEXT)
})

test.for([
  { order: 'little-endian', hex: 'fffe000061000000' },
  { order: 'big-endian', hex: '0000feff00000061' },
])('$order UTF-32 is refused, and is not taken for UTF-16', ({ hex }) => {
  expect(() => decodeText(Buffer.from(hex, 'hex'), 'a.csv')).toThrow('a.csv: it is UTF-32')
})

test('an encoding that does not exist is named in the error', () => {
  expect(() => decodeText(Buffer.from(TEXT), 'a.csv', 'ansi')).toThrow('"ansi" is not an encoding')
})
