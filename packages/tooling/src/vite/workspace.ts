import { Project, type ProjectOptions } from './project/project.ts'

/** The project that the plugins of one Vite instance share. */
export class Workspace {
  #root = ''
  #options: ProjectOptions
  #project: Project | undefined

  constructor(options: ProjectOptions) {
    this.#options = options
  }

  /** The folder as it is now, or as it was when last asked for since `refresh`. */
  get project(): Project {
    return (this.#project ??= new Project(this.#root, this.#options))
  }

  /** `exclude` names the folders that Vite has other uses for. */
  open(root: string, exclude: string[]): Project {
    this.#root = root
    this.#options = { ...this.#options, exclude: [...this.#options.exclude, ...exclude] }
    this.refresh()
    return this.project
  }

  refresh(): void {
    this.#project = undefined
  }
}
