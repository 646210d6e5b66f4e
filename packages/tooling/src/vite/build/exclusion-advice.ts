import type { Problem } from '../problem.ts'
import type { Project } from '../project/project.ts'

/** Says how to build without the modules that hold these problems. Their files are paths of the project. */
export async function adviseExclusion(project: Project, problems: Problem[]): Promise<string[]> {
  const folders = new Set<string>()
  for (const { filename } of problems) {
    const app = project.appOf(filename)
    const modules = `${app.pathOf((await app.environment()).moduleNamespace)}/`
    const [name, ...rest] = filename.slice(modules.length).split('/')
    const isInModule = filename.startsWith(modules) && rest.length > 0
    if (isInModule && !project.isExcluded(filename)) folders.add(modules + name)
  }
  if (folders.size === 0) return []
  const quoted = (folder: string): string => (/^[\w./-]+$/.test(folder) ? folder : `"${folder}"`)
  const remedy = project.standalone
    ? [...folders].map((folder) => `--exclude ${quoted(folder)}`).join(' ')
    : `loadway({ exclude: ${JSON.stringify([...folders])} })`
  return [
    `If nobody uses ${folders.size === 1 ? 'this module, leave it' : 'these modules, leave them'} out: ${remedy}`,
  ]
}
