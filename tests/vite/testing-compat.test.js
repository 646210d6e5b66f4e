// @vitest-environment happy-dom
import { expect, test } from 'vitest'
import { openApp } from '../../dist/testing.js'
import { smallApp } from '../support/small-app.js'
import { temporaryFolder } from '../support/temporary-folder.js'

const pages = {
  Home: `<template><p>{{ heard }}</p></template><script>
    module.exports = {
      data: () => ({ list: [], heard: 'nothing' }),
      watch: { list() { this.heard = 'push' } },
      created() { this.list.push(1) },
    }</script>`,
}

test('openApp gives each app the Vue that its environment asks for', async () => {
  const heard = []
  for (const compat of [undefined, 'elentrajs', undefined]) {
    const page = await openApp({ root: await temporaryFolder(smallApp(pages, { compat })), url: '/Home' })
    heard.push(document.querySelector('p').textContent)
    page.close()
  }
  expect(heard).toEqual(['nothing', 'push', 'nothing'])
})
