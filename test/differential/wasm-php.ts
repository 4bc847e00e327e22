/** The WebAssembly builds of each PHP version, all of which have ICU 74. */
import { createRequire } from 'node:module'
import { resolve } from 'node:path'

/** A folder in which `@php-wasm/node` and `@php-wasm/universal` are installed. */
export const wasmFolder = process.env.FORMATLAB_WASM

export async function openWasmPhp(version: string) {
  const load = createRequire(resolve(wasmFolder!, 'package.json'))
  const { PHP } = load('@php-wasm/universal')
  const { loadNodeRuntime } = load('@php-wasm/node')
  const runtime = await loadNodeRuntime(version, { extensions: ['intl'], emscriptenOptions: { processId: 1 } })
  const php = new PHP(runtime)
  return {
    async run(script: string) {
      const response = await php.run({ code: script })
      return { stdout: response.text }
    },
    close: () => php.exit(),
  }
}
