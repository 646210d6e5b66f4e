import { expect, test } from 'vitest'
import { decodeText } from './decode-text.ts'

const text = '// café ☕ 🎉\r\n'
const utf16 = (value) => Buffer.from(value, 'utf16le')

test.each([
  ['UTF-8', Buffer.from(text)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
  ['UTF-16LE', utf16(`\ufeff${text}`)],
  ['UTF-16BE', utf16(`\ufeff${text}`).swap16()],
  ['UTF-16LE without a mark', utf16(text)],
  ['UTF-16BE without a mark', utf16(text).swap16()],
])('%s', (_, bytes) => {
  expect(decodeText(bytes)).toBe(text)
})

test.each([
  ['Windows-1252', Buffer.from('a\ncaf\xe9', 'latin1')],
  ['UTF-16 that is cut short', utf16('\ufeffab').subarray(0, 5)],
  ['UTF-32LE', Buffer.from([0xff, 0xfe, 0, 0, 97, 0, 0, 0])],
  ['UTF-32BE', Buffer.from([0, 0, 0, 97])],
])('%s is refused', (_, bytes) => {
  expect(() => decodeText(bytes)).toThrow('Save it as UTF-8')
})
