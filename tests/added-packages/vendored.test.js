import { readFileSync, realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { root } from '../../scripts/build/shared.js'
import { snapshotOf } from '../support/command.js'
import { useSite } from '../support/site.js'
import { indexPage, smallApp } from '../support/small-app.js'

const chartFolder = realpathSync(join(root, 'node_modules/chart.js'))
const chartFiles = Object.entries(snapshotOf(join(chartFolder, 'dist')))
  .filter(([path]) => /^(chart|helpers|chunks\/[\w.]+)\.js$/.test(path))
  .map(([path, text]) => [`vendor/chart.js/${path}`, Buffer.from(text, 'latin1')])
const modules = {
  ...Object.fromEntries(chartFiles),
  'vendor/color.js': readFileSync(
    createRequire(join(chartFolder, 'package.json'))
      .resolve('@kurkle/color')
      .replace(/\.cjs$/, '.esm.js'),
  ),
}

const VENDORED = {
  'ES modules behind an import map': {
    imports: { 'chart.js': './vendor/chart.js/chart.js', '@kurkle/color': './vendor/color.js' },
    script: "import { Chart } from 'chart.js'",
    files: modules,
  },
  'a prefix of an import map': {
    imports: { 'chart.js/': './vendor/chart.js/', '@kurkle/color': './vendor/color.js' },
    script: "import { Chart } from 'chart.js/chart.js'",
    files: modules,
  },
  'a UMD file': {
    script: "const Chart = use('vendor/chart.umd.js')",
    files: { 'vendor/chart.umd.js': readFileSync(join(chartFolder, 'dist/chart.umd.js')) },
  },
}

describe.each(Object.entries(VENDORED))(
  'Chart.js, vendored as %s',
  (_name, { imports = {}, script, files }) => {
    const site = useSite('build', {
      ...smallApp({
        Home: `<template><h1>{{ Chart.version }}</h1></template>\n<script setup>${script}</script>`,
      }),
      'index.html': indexPage({ head: `<script type="importmap">${JSON.stringify({ imports })}</script>` }),
      ...files,
    })

    test('is in a build once, and runs', async () => {
      const shipped = Object.entries(snapshotOf(site.output)).filter(([path]) => !path.endsWith('.map'))
      const holding = (text) => shipped.filter(([, code]) => code.includes(text)).map(([path]) => path)
      // One text is in its main file, the other in the chunk of helpers.
      expect(holding('Canvas is already in use')).toHaveLength(1)
      expect(holding('Recursion detected')).toHaveLength(1)
      expect(await (await site.open('#/Home')).textContent('h1')).toMatch(/^4\./)
    })
  },
)
