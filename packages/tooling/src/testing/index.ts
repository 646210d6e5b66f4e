export { openApp, type OpenAppOptions } from './open-app.ts'
export { createTestLoader, type TestLoaderOptions } from './test-loader.ts'
export type { TestPage } from './test-page.ts'
