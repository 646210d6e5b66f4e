import type { InspectedApp } from '../analysis/inspect-app.ts'
import type { Files } from '../scaffold/template.ts'
import type { Registration } from './registrations.ts'

/** What a generator would do. Making one changes nothing. */
export interface Plan {
  files: Files
  edit?: {
    /** The loader path of the script that takes the registration. */
    filename: string
    registration: Registration
    /** Whether the app, loaded with the edit, has what the edit was to give it. */
    tookEffect(app: InspectedApp): boolean
  }
  /** How to see or use the result. */
  hint: string
}

/** The options of `loadway generate`. */
export interface GenerateOptions {
  module?: string
  extension?: string
}

/** Plans one kind of thing for an app. */
export type Planner = (app: InspectedApp, name: string, options: GenerateOptions) => Plan
