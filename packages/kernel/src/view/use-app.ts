import { inject } from 'vue'
import { KernelError } from '../errors/kernel-error.ts'
import type { RunningApplication } from '../app/running-application.ts'

/** The key under which components find their app. */
export const APP_KEY = 'loadway'

/** The app of the component that is being set up. */
export function injectApp(): RunningApplication {
  const app = inject<RunningApplication>(APP_KEY)
  if (!app) throw new KernelError('MISUSE', 'Call this in the setup of a component of a Loadway app.')
  return app
}
