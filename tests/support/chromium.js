import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { delimiter, dirname, join } from 'node:path'
import { chromium } from 'playwright-core'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome']

function findChromium() {
  const { CHROME_BIN, PATH = '' } = process.env
  if (CHROME_BIN && !existsSync(CHROME_BIN)) {
    throw new Error(`CHROME_BIN is ${CHROME_BIN}, which does not exist. Correct it or unset it.`)
  }
  const onPath = PATH.split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)))
  return CHROME_BIN || [...onPath, chromium.executablePath()].find((file) => existsSync(file))
}

function installChromium() {
  const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } }
  if (process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
    console.log("No Chromium was found. Installing Debian's chromium package.")
    execFileSync('apt-get', ['update', '-qq'], options)
    execFileSync('apt-get', ['install', '-y', '-qq', '--no-install-recommends', 'chromium'], options)
  } else {
    console.log("No Chromium was found. Installing Playwright's download.")
    const playwright = dirname(createRequire(import.meta.url).resolve('playwright-core/package.json'))
    execFileSync(process.execPath, [join(playwright, 'cli.js'), 'install', 'chromium'], options)
  }
}

/** The path of Chromium: `CHROME_BIN`, else one on PATH, else one that is installed now. */
export function ensureChromium() {
  if (!findChromium()) installChromium()
  const found = findChromium()
  if (!found) throw new Error('Chromium could not be installed. Install it and set CHROME_BIN to its path.')
  return found
}

/** Starts a headless Chromium. */
export function launchChromium(args = []) {
  return chromium.launch({
    executablePath: ensureChromium(),
    args: ['--disable-gpu', '--disable-quic', ...args],
  })
}
