// The compilers arrive with the test file. On first use, their load would count against one test's time limit.
import '@vue/compiler-sfc'
import 'sucrase'

export { openApp, type OpenAppOptions } from './open-app.ts'
export { createTestLoader, type TestLoaderOptions } from './test-loader.ts'
export type { TestPage } from './test-page.ts'
