/** A 64-bit fingerprint that tells contents apart. `crypto.subtle` is missing on pages served over plain HTTP. */
export function hash(data: string | Uint8Array): string {
  let low = 0x811c9dc5
  let high = data.length
  for (let at = 0; at < data.length; at++) {
    const unit = typeof data === 'string' ? data.charCodeAt(at) : data[at]!
    low = Math.imul(low ^ unit, 0x01000193)
    low ^= low >>> 15
    high = Math.imul(high ^ low, 0x5bd1e995)
    high ^= high >>> 13
  }
  return `${(low >>> 0).toString(36)}.${(high >>> 0).toString(36)}`
}
