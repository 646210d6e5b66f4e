import { ensureChromium } from './chromium.js'

export default function setup() {
  console.log(`Browser tests use ${ensureChromium()}`)
}
