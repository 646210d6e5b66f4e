import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { chromium } from 'playwright-core'
import { canInstall, findProgram, install } from './engines/programs.js'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome']
const HEADLESS_SHELL = 'chromium-headless-shell'
const LOOPBACK_ONLY =
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost, EXCLUDE *.localhost'

function findChromium() {
  const { CHROME_BIN } = process.env
  if (CHROME_BIN && !existsSync(CHROME_BIN)) {
    throw new Error(`CHROME_BIN is ${CHROME_BIN}, which does not exist. Correct it or unset it.`)
  }
  const downloaded = chromium.executablePath()
  return CHROME_BIN || findProgram(...NAMES) || (existsSync(downloaded) ? downloaded : undefined)
}

function installChromium() {
  if (canInstall()) {
    install(['chromium', HEADLESS_SHELL])
  } else {
    console.log("No Chromium was found. Installing Playwright's download.")
    const playwright = dirname(createRequire(import.meta.url).resolve('playwright-core/package.json'))
    execFileSync(process.execPath, [join(playwright, 'cli.js'), 'install', 'chromium'], { stdio: 'inherit' })
  }
}

/** The path of Chromium: `CHROME_BIN`, else one on PATH, else one that is installed now. */
export function ensureChromium() {
  if (!findChromium()) installChromium()
  const found = findChromium()
  if (!found) throw new Error('Chromium could not be installed. Install it and set CHROME_BIN to its path.')
  return found
}

/** The Chromium of the tests. The headless shell has no windows to set up, and so runs a test in half the time. */
export function ensureHeadless() {
  const whole = ensureChromium()
  return (!process.env.CHROME_BIN && findProgram(HEADLESS_SHELL)) || whole
}

/** Starts a headless Chromium. `options` are Playwright's. */
export function launchChromium(args = [], options = {}) {
  return chromium.launch({
    ...options,
    executablePath: ensureHeadless(),
    args: ['--disable-gpu', '--disable-quic', LOOPBACK_ONLY, ...args],
  })
}
