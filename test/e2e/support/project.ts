import { mkdir, mkdtemp, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { inject } from 'vitest'
import { attempt, run } from './run'

export type Project = ReturnType<typeof projectAt>

export function projectAt(folder: string) {
  return {
    folder,
    /** Objects are written as JSON. */
    async write(files: Record<string, string | object>) {
      for (const [name, content] of Object.entries(files)) {
        const path = join(folder, name)
        await mkdir(dirname(path), { recursive: true })
        await writeFile(path, typeof content === 'string' ? content : JSON.stringify(content))
      }
    },
    /** The path of an installed package's program. */
    bin: (name: string) => join(folder, 'node_modules/.bin', name),
    run: (command: string, ...args: string[]) => run(folder, command, ...args),
    attempt: (command: string, ...args: string[]) => attempt(folder, command, ...args),
  }
}

/** A project in a new folder outside the repository. */
export const emptyProject = async () =>
  projectAt(await mkdtemp(join(inject('scratch'), 'project-')))

/** Makes `manifest` the project's package.json, with the packed tarball added, and installs it. */
export async function install(project: Project, manifest: Record<string, unknown>) {
  const dependencies = {
    ...(manifest.dependencies as object),
    specfetch: `file:${inject('tarball')}`,
  }
  await project.write({ 'package.json': { ...manifest, dependencies } })
  await project.run('npm', 'install', '--prefer-offline', '--no-audit', '--no-fund')
}

/** A user's ESM project, with the packed tarball and `dependencies` installed by npm. */
export async function createProject(dependencies: Record<string, string> = {}) {
  const project = await emptyProject()
  await install(project, { private: true, type: 'module', dependencies })
  return project
}
