// Written by `loadway types`; edits here are lost. Declare your own kinds of file in another .d.ts.

interface LoadwayBuiltIns {
  'Routing/Route': typeof import('loadway').Route
  'Routing/RouteCollection': typeof import('loadway').RouteCollection
  'Routing/Router': typeof import('loadway').Router
  'Controller/ControllerAbstract': typeof import('loadway').ControllerAbstract
  'Http/RestClient': typeof import('loadway').RestClient
}

/** A package that comes with Loadway. */
declare function use(name: 'loadway'): typeof import('loadway')
declare function use(name: 'vue'): typeof import('vue')
/** A built-in class. */
declare function use<Name extends keyof LoadwayBuiltIns>(
  name: `${'Loadway' | 'ElentraJS' | 'EntradaJS'}/${Name}`,
): LoadwayBuiltIns[Name]
/** A component. */
declare function use(path: `${string}.vue`): import('vue').DefineComponent<Record<string, unknown>>
/** The routes of a route file. */
declare function use(
  path: `${string}.routes.${'json' | 'yaml' | 'yml' | 'xml'}`,
): import('loadway').RouteCollection
/** The value of a file. `./` and `../` start at this file, other paths at the app's root. Name its type: `use<Post>(…)`. */
declare function use<Value = NodeJS.Module['exports']>(path: string): Value

// These have the shape of Node's own declarations, so that the two can be in one project.
declare namespace NodeJS {
  interface Module {
    /** What `use()` gives for this file. */
    // oxlint-disable-next-line typescript/no-explicit-any -- it must be the type that Node declares.
    exports: any
  }
}
declare var module: NodeJS.Module
/** The loader path of this file's folder. */
declare var __dirname: string
/** The loader path of this file. */
declare var __filename: string

declare module '*.vue' {
  const component: import('vue').DefineComponent<Record<string, unknown>>
  export default component
}

declare module '*.module.css' {
  const classNames: Record<string, string>
  export default classNames
}

declare module '*.css' {}

declare module '*.svg' {
  const url: string
  export default url
}

declare module '*.png' {
  const url: string
  export default url
}

declare module '*.jpg' {
  const url: string
  export default url
}

declare module '*.webp' {
  const url: string
  export default url
}

declare module '*?raw' {
  const text: string
  export default text
}

declare module '*?url' {
  const url: string
  export default url
}

/** Vite's keys, and those of `importMetaEnv` in environment.js. Declare this interface again to give yours a type. */
interface ImportMetaEnv extends Record<string, NodeJS.Module['exports']> {
  BASE_URL: string
  MODE: string
  DEV: boolean
  PROD: boolean
  SSR: boolean
}

interface ImportMeta {
  readonly env: ImportMetaEnv
}
