import type { BaseLoader } from '@loadway/loader'
import type { Component } from 'vue'
import { fail } from '../errors/kernel-error.ts'
import type { Module } from '../config/module.ts'
import { View } from './results.ts'

/** The loader path of a file in a module's Component folder. `.vue` may be left out. */
export function componentFile(module: Module, file: string): string {
  return `${module.map().componentPath()}/${file}${/\.\w+(\?|$)/.test(file) ? '' : '.vue'}`
}

/** An optional base class for controllers. */
export class ControllerAbstract {
  readonly #module: Module
  readonly #loader: BaseLoader

  constructor(module: Module, loader: BaseLoader) {
    this.#module = module
    this.#loader = loader
  }

  /** Loads a file of the module's Component folder, for an action to return. */
  async respond(file: string, props?: Record<string, unknown>): Promise<Component | View> {
    // The name is often built from a parameter, which must not be able to pick a file elsewhere.
    if (file.split(/[/\\?]/).includes('..')) return fail('OUTSIDE_COMPONENTS', file)
    const component = await this.#loader.load<Component>(componentFile(this.#module, file))
    return props ? new View(component, props) : component
  }

  getModule(): Module {
    return this.#module
  }

  getLoader(): BaseLoader {
    return this.#loader
  }
}
