import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import { createContext, runInContext } from 'node:vm'
import { build, type Plugin } from 'esbuild'
import { nativeModules } from './native'

const TOOLS = resolve('test/e2e/tools')

const withoutFlow: Plugin = {
  name: 'without-flow',
  setup({ onLoad }) {
    const removeTypes = createRequire(join(TOOLS, 'package.json'))('flow-remove-types')
    onLoad({ filter: /node_modules\/react-native\/.*\.js$/ }, async ({ path }) => {
      return { contents: removeTypes(await readFile(path, 'utf8'), { all: true }).toString() }
    })
  },
}

/** The script with which React Native itself installs `fetch`, `Blob`, `URL` and the rest. */
async function setUpScript(): Promise<string> {
  const { outputFiles } = await build({
    stdin: {
      contents: `require('./Libraries/Core/setUpGlobals'); require('./Libraries/Core/setUpXHR')`,
      resolveDir: join(TOOLS, 'node_modules/react-native'),
    },
    bundle: true,
    write: false,
    resolveExtensions: ['.ios.js', '.js'],
    define: { __DEV__: 'false', global: 'globalThis' },
    external: ['../WebSocket/WebSocket'],
    plugins: [withoutFlow],
    logLevel: 'error',
  })
  return outputFiles.map(({ text }) => text).join('')
}

/**
 * Runs a program in a new realm that has React Native's own classes, the few web globals of Hermes,
 * and `extras`. Gives the program's `outcome`, as JSON data.
 */
export async function runInReactNative(entry: string, extras: object = {}): Promise<unknown> {
  const modules: Record<string, unknown> = nativeModules((event, args) =>
    realm.__rctDeviceEventEmitter.emit(event, args),
  )
  const realm = createContext({
    ...{ console, setTimeout, clearTimeout, queueMicrotask, TextEncoder, atob, btoa },
    performance: { now: () => performance.now() },
    nativeModuleProxy: modules,
    RN$Bridgeless: true,
    ...extras,
  })
  runInContext(await setUpScript(), realm)
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    globalName: 'program',
  })
  runInContext(outputFiles.map(({ text }) => text).join(''), realm)
  return JSON.parse(JSON.stringify(await realm.program.outcome))
}

/** A `fetch` that streams, and whose `Response` is not the realm's, as that of `expo/fetch` is not. */
export const streamingGlobals = {
  ReadableStream,
  TextDecoder,
  streamingFetch(url: string, { method = 'GET', headers, body = null, signal }: RequestInit) {
    const controller = new AbortController()
    signal?.addEventListener('abort', () => controller.abort())
    return fetch(url, { method, headers: new Headers(headers), body, signal: controller.signal })
  },
}
