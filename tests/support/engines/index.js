import { ensureHeadless, launchChromium } from '../chromium.js'

/** The browser engine of this run: `LOADWAY_ENGINE=firefox` or `webkit`, else Chromium. */
export const engine = process.env.LOADWAY_ENGINE ?? 'chromium'

const ENGINES = {
  chromium: async () => ({ ensure: ensureHeadless, launch: launchChromium }),
  firefox: () => import('./firefox.js'),
  webkit: () => import('./webkit.js'),
}

/** `ensure()` installs the engine if need be and gives its path; `launch()` starts it. */
export function loadEngine() {
  if (!ENGINES[engine]) throw new Error(`LOADWAY_ENGINE is chromium, firefox or webkit, not "${engine}".`)
  return ENGINES[engine]()
}
