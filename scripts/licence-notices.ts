import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { EsbuildPlugin } from './types-module'

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/
const NOTICE_FILE = /^(licen[cs]e|notice|thirdpartynotice)/i
const RULE = `\n\n${'='.repeat(80)}\n`

/** Writes the licence of each package that has code in the output of any build using the plugin. */
export function licenceNotices(file: string): EsbuildPlugin {
  const folders = new Set<string>()
  return {
    name: 'licence-notices',
    setup(build) {
      build.onEnd(({ metafile }) => {
        for (const { inputs } of Object.values(metafile?.outputs ?? {})) {
          for (const input of Object.keys(inputs)) {
            const folder = PACKAGE_FOLDER.exec(input)?.[0]
            if (folder) folders.add(folder)
          }
        }
        const notices = [...folders].sort().map(noticeOf)
        mkdirSync(dirname(file), { recursive: true })
        writeFileSync(file, `${['specfetch bundles these packages.', ...notices].join(RULE)}\n`)
      })
    },
  }
}

function noticeOf(folder: string): string {
  const read = (name: string): string => readFileSync(join(folder, name), 'utf8').trim()
  const { name, version, license, author } = JSON.parse(read('package.json'))
  const files = readdirSync(folder).filter((entry) => NOTICE_FILE.test(entry))
  const texts = files.sort().map(read)
  if (texts.length === 0) {
    if (!license || !author) throw new Error(`${name} is bundled, but its licence is unknown.`)
    texts.push(
      `Copyright (c) ${author.name ?? author}. The package has no licence file. ` +
        `Its terms are at https://spdx.org/licenses/${license}.html`,
    )
  }
  return [`${name} ${version} (${license})`, ...texts].join('\n\n')
}
