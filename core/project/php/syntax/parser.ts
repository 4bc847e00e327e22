/** Parses a PHP file with php-parser. */
import parser from 'php-parser'
import { fileError } from '../../../files/decode.ts'
import { PHP_VERSIONS } from '../../../releases/releases.ts'
import { messageOf } from '../../../support/errors.ts'
import { checkLimit } from '../../../support/limits.ts'
import type { PhpNode } from './nodes.ts'
import { lowered } from '../tokens/lowering.ts'
import { lexPhp } from '../tokens/php-lexer.ts'

/** PHP allows a named argument after a spread one since 8.1. php-parser reads that correctly, but raises this error. */
const NAMED_AFTER_SPREAD = /non-variadic argument after a variadic/

/** A `<?` that starts neither `<?php`, `<?=` nor an XML declaration. */
const SHORT_OPEN_TAG = /<\?(?!php|=|xml)/i

/** The part of the engine that php-parser's own types leave out. */
interface EngineInternals {
  parser: { raiseError: (message: string, ...details: unknown[]) => unknown }
}

function ignoreError(engine: parser.Engine, ignored: RegExp): void {
  const internals = (engine as unknown as EngineInternals).parser
  const raiseError = internals.raiseError.bind(internals)
  internals.raiseError = (message, ...details) => (ignored.test(message) ? undefined : raiseError(message, ...details))
}

function parse(source: string, file: string, hasShortTags: boolean): PhpNode[] {
  const engine = new parser.Engine({
    parser: { version: PHP_VERSIONS.at(-1) },
    ast: { withPositions: true },
    lexer: { short_tags: hasShortTags },
  })
  ignoreError(engine, NAMED_AFTER_SPREAD)
  return engine.parseCode(source, file).children as unknown as PhpNode[]
}

/** The statements of a file, read with the grammar of the newest PHP that Formatlab knows. */
export function parsePhpSource(source: string, file: string): PhpNode[] {
  if (!source.includes('<?')) throw fileError(file, 'it has no <?php')
  const { terms, depth, hasShortTags } = lexPhp(source, file)
  // The parser recurses, so brackets are counted before it sees them.
  checkLimit('depth', depth, file)
  const parsable = lowered(source, terms)
  // With short tags on, the parser would mistake `<?xml` for an open tag, so they are on only for a file that uses
  // them.
  const usesShortTags = hasShortTags && SHORT_OPEN_TAG.test(source)
  try {
    return parse(parsable, file, usesShortTags)
  } catch (error) {
    if (error instanceof RangeError) throw fileError(file, 'an expression is nested too deeply')
    // The fault may lie with the parser, so the file is not called invalid.
    throw fileError(file, `it cannot be parsed here: ${messageOf(error).split('\n')[0]}`)
  }
}
