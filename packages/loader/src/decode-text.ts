import { Fault } from './load-error.ts'
import { positionAt } from './position.ts'

// Source files start with an ASCII character, so UTF-16 shows in the first two bytes even without its mark.
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le'
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? 'utf-16be' : 'utf-8'
}

/** A file's text, from UTF-8 or UTF-16, without a byte-order mark. Anything else is refused, not guessed. */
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
