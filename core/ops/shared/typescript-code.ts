/** Pieces of the TypeScript that a case is copied as. */
import { visibleJson } from '../../config/export.ts'
import type { Config } from '../../config/types.ts'

/** A call of a method of an object that one of the library's factories makes from a config. */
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
