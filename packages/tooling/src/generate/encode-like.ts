/** The bytes of `text` in the encoding of `original`, with its byte-order mark. */
export function encodeLike(original: Uint8Array, text: string): Uint8Array {
  const [first, second] = original
  if (first === 0xff && second === 0xfe) return Buffer.from(`\uFEFF${text}`, 'utf16le')
  if (first === 0xfe && second === 0xff) return Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()
  if (second === 0) return Buffer.from(text, 'utf16le')
  if (first === 0) return Buffer.from(text, 'utf16le').swap16()
  return Buffer.from(first === 0xef && second === 0xbb ? `\uFEFF${text}` : text)
}
