/** The request for a block's `src`. It is written as in `use()`, but a bare file name is a neighbour. */
export function sourceRequest(src: string): string {
  return src.includes('/') ? src : `./${src}`
}
