import { Fault } from '../load-error.ts'
import { positionAt } from '../position.ts'

// An XHTML page is left out: its tools write it back as UTF-8. So is UTF-16, which such bytes cannot be.
const XML_DECLARATION = /^<\?xml\s[^>]*encoding\s*=\s*["'](?!utf)([\w.:-]+)[^>]*>(?!\s*<(!doctype )?html)/i
const DECLARATION_LENGTH = 200

function declaredEncoding(bytes: Uint8Array): string {
  const start = String.fromCharCode(...bytes.subarray(0, DECLARATION_LENGTH))
  const label = XML_DECLARATION.exec(start)?.[1]
  try {
    return new TextDecoder(label).encoding
  } catch {
    const reason = `It declares the encoding "${label}", which browsers cannot read. Save it as UTF-8.`
    throw new Fault('INVALID_ENCODING', reason, { line: 1, column: 1 })
  }
}

// Source files start with an ASCII character, so UTF-16 shows in the first two bytes even without its mark.
function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes
  if (String.fromCharCode(first!, second!) === '<?') return declaredEncoding(bytes)
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le'
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? 'utf-16be' : 'utf-8'
}

/** A file's text, from UTF-8, UTF-16 or the encoding that XML declares. Anything else is refused, not guessed. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes)
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes)
    // UTF-32 decodes without complaint, as text full of NULs.
    if (!text.slice(0, 2).includes('\0')) return text
  } catch {
    // Reported below, with the place.
  }
  const garbled = new TextDecoder(encoding).decode(bytes)
  const place = positionAt(garbled, Math.max(0, garbled.indexOf('\ufffd')))
  throw new Fault('INVALID_ENCODING', `It is not valid ${encoding.toUpperCase()}. Save it as UTF-8.`, place)
}
