import { BaseBootstrap } from '@loadway/kernel'
import { extensions } from '@loadway/plugins'
import { replaceVue } from '../../../../src/vue-runtime.ts'
import { readPages } from '../project/pages.ts'
import { prepareLoader, type TestLoaderOptions } from './test-loader.ts'
import { TestPage } from './test-page.ts'

/** What `openApp` takes. */
export interface OpenAppOptions extends TestLoaderOptions {
  /** The first page, such as `/blog?page=2`. By default, that of `data-route`, or else `/`. */
  url?: string
  /** The layout's name, or `false` for none. By default, the `data-layout` of index.html. */
  layout?: string | false
}

const OPENING = 'loadway:opening'

/** An empty copy of the element that index.html starts the app on. */
function createRootElement(root: string): HTMLElement {
  const page = document.createElement('template')
  page.innerHTML = readPages(root)[0]?.html.replace(/<(script|link)\b/gi, '<inert-$1') ?? ''
  const original = page.content.querySelector('[data-layout], [data-route], #app-root')
  const element = document.createElement('div')
  for (const { name, value } of original?.attributes ?? []) element.setAttribute(name, value)
  return element
}

/** Takes the hash off the address, and makes `window.location = url` navigate: in Vitest it would replace the object. */
function resetLocation(): void {
  const address = location
  history.replaceState(null, '', address.pathname + address.search)
  if (Object.getOwnPropertyDescriptor(globalThis, 'location')?.configurable === false) return
  Object.defineProperty(globalThis, 'location', {
    configurable: true,
    get: () => address,
    set(url: string) {
      address.assign(new URL(url, address.href).href)
    },
  })
}

/** Starts the app from its files on disk, and resolves once its first page shows. It closes the app opened before. */
export async function openApp({ url, layout, ...options }: OpenAppOptions = {}): Promise<TestPage> {
  if (typeof document === 'undefined') {
    throw new Error(
      'openApp() needs a DOM. Start the test file with the line "// @vitest-environment happy-dom".',
    )
  }
  // Apps share the document and its address, so one that a test left open would follow the next test's visits.
  document.dispatchEvent(new Event(OPENING))
  const { root, loader } = await prepareLoader(options)
  const element = document.body.appendChild(createRootElement(root))
  if (layout) element.dataset.layout = layout
  if (layout === false) element.removeAttribute('data-layout')
  resetLocation()

  const opened = new BaseBootstrap(
    loader,
    extensions,
    async (environment) => void (await replaceVue(environment)),
  )
    .boot(element, { url })
    .then((app) => new TestPage(app!, element))
  let page: TestPage | undefined
  // A test that timed out may have left its app still starting.
  const close = (): void =>
    page
      ? page.close()
      : void opened.then(
          (late) => late.close(),
          () => {},
        )
  document.addEventListener(
    OPENING,
    () => {
      element.remove()
      close()
    },
    { once: true },
  )
  return (page = await opened)
}
