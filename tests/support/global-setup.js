import { loadEngine } from './engines/index.js'

export default async function setup() {
  console.log(`Browser tests use ${(await loadEngine()).ensure()}`)
}
