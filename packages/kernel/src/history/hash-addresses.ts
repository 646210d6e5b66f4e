import { splitUrl, withoutFragment } from '../navigation/url-parts.ts'
import type { Addresses } from './history.ts'
import { pageAddress, resolveAddress } from './page-address.ts'
import { isPageSwapperState } from './page-swappers.ts'

/** `/doc#part` for a hash route, `#part` for a plain anchor, else empty. */
function urlAt(address: string): string {
  return splitUrl(address)[2].replace(/^#\//, '/')
}

function isThisPage(address: URL | undefined): address is URL {
  return address !== undefined && withoutFragment(address.href) === pageAddress()
}

/** Addresses in which the app's URL is all that follows the `#`. */
export const hashAddresses: Addresses = {
  current: () => urlAt(location.href),
  addressOf: (url) => pageAddress() + url.replace(/^\//, '#/'),
  // A <base> tag would lead the short form astray.
  hrefOf: (url) => (isThisPage(resolveAddress('')) ? `#${url}` : hashAddresses.addressOf(url)),
  urlIn(reference) {
    const address = resolveAddress(reference)
    return reference.includes('#') && isThisPage(address) ? urlAt(address.href) : undefined
  },
  adopts: (state) => !isPageSwapperState(state),
}
