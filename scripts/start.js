import { fileURLToPath } from 'node:url'
import { listen, serveFiles } from './static-server.js'

const folder = (path) => fileURLToPath(new URL(path, import.meta.url))
const files = serveFiles({
  '/loadway/': folder('../dist/browser'),
  '/': folder('../examples/knowledge-base'),
})
const { url } = await listen(files, Number(process.env.PORT ?? 4173)).catch(() => listen(files))
console.log(`The example runs, with no build step, at ${url}`)
