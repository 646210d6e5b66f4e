import { fileURLToPath } from 'node:url'
import { expect } from 'vitest'
import { openGate } from './kernel-fixture.js'

/** An app of kept and nested views. Its code calls `reach(name)`, which logs the name and waits there if it is held. */
export const viewsFixture = fileURLToPath(new URL('../browser/fixtures/views', import.meta.url))

/** Waits until the app is at rest with these headings, outermost first, and with this hash if one is given. */
export async function expectViews(page, headings, hash) {
  const read = () => ({
    headings: [...document.querySelectorAll('h1')].map((heading) => heading.textContent.trim()),
    hash: location.hash,
    pending: window.app?.pending,
  })
  await expect
    .poll(() => page.evaluate(read))
    .toMatchObject({ headings, pending: false, ...(hash && { hash }) })
}

/** The places that the app has reached since the last call. */
export function takeLog(page) {
  return page.evaluate(() => window.log.splice(0))
}

/** Makes the app wait at these places, and at no others. */
export function hold(page, ...names) {
  return page.evaluate((names) => void (window.held = names), names)
}

/** Lets the app go on from a place at which it waits, and holds it nowhere any more. */
export async function release(page, name, value) {
  await page.waitForFunction((name) => window.gates[name], name)
  await hold(page)
  await openGate(page, name, value)
}

/** Starts a navigation without waiting for its end. */
export function setOut(page, path) {
  return page.evaluate((path) => void window.app.navigate(path), path)
}

/** The focused element's id, or else its text, and how far the window is scrolled. */
export function focusAndScroll(page) {
  return page.evaluate(() => [
    document.activeElement.id || document.activeElement.textContent.trim(),
    Math.round(scrollY),
  ])
}

/** The texts of the flash messages that show. */
export function flashes(page) {
  return page.$$eval('.flash', (all) => all.map((flash) => flash.textContent))
}
