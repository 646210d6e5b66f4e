/** A 64-bit fingerprint that tells contents apart. `crypto.subtle` is missing on pages served over plain HTTP. */
export function hash(data: string | Uint8Array): string {
  const isText = typeof data === 'string'
  let low = 1
  let high = data.length
  // A page runs this before the engine has optimised it: hence two units a step, and factors below 2 ** 30.
  for (let at = 0, end = data.length - 1; at <= end; at += 2) {
    const next = at < end ? at + 1 : at
    const pair = isText
      ? data.charCodeAt(at) | (data.charCodeAt(next) << 16)
      : data[at]! | (data[next]! << 16)
    low = Math.imul(low ^ pair, 0x2c1b3c6d)
    low ^= low >>> 15
    high = Math.imul(high ^ low, 0x297a2d39)
    high ^= high >>> 13
  }
  return `${(low >>> 0).toString(36)}.${(high >>> 0).toString(36)}`
}
