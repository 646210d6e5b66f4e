import { hash } from '@loadway/loader/hash'

/** Eight letters and digits that stand for a text, for scope ids and generated names. */
export function shortHash(text: string): string {
  return hash(text).replace('.', '').padStart(8, '0').slice(-8)
}
