/** The absolute form of a reference, less a user name and password, which some browsers' URLs hold and some hide. */
export function resolveAddress(reference: string): URL | undefined {
  try {
    // `#…` means this page, whatever a <base> tag says.
    const address = new URL(reference, reference.startsWith('#') ? location.href : document.baseURI)
    address.username = address.password = ''
    return address
  } catch {
    return undefined
  }
}

/** The address of this page, up to the `#`. */
export function pageAddress(): string {
  return resolveAddress('#')!.href.slice(0, -1)
}
