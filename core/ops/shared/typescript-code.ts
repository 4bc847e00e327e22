/** Writes a case as TypeScript code for the user to copy. */
import { visibleJson } from '../../config/export.ts'
import type { Config } from '../../config/types.ts'

/** The pieces of the code `const variable = await factory(config)` and `variable.method(...args)`. */
interface LibraryCall {
  factory: 'createFormatter' | 'createMessageFormatter'
  variable: string
  config: Config
  method: string
  args: unknown[]
}

export function libraryCall({ factory, variable, config, method, args }: LibraryCall): string {
  const argsCode = args.map((argument) => visibleJson(argument ?? null))
  return [
    `import { ${factory} } from 'formatlab'`,
    '',
    `const ${variable} = await ${factory}(${visibleJson(config, 2)})`,
    `${variable}.${method}(${argsCode.join(', ')})`,
    '',
  ].join('\n')
}
