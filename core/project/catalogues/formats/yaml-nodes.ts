/**
 * Parses YAML into nodes. The parser's tokens take a kilobyte for each entry, several times what the nodes take, so the
 * finished pairs of a long file are made into nodes in batches while the parser goes on.
 */
import { Composer, Lexer, Parser, type CST, type Document, type ErrorCode, type ParsedNode, type YAMLMap } from 'yaml'
import { checkLimit } from '../../../support/limits.ts'
import { syntaxError, type CatalogueFile } from '../catalogue.ts'

type Pairs = YAMLMap.Parsed['items']

/** Matches the errors for rules of YAML that Symfony does not have. */
const TOLERATED_ERROR = /^Comments must be separated|at most 1024 chars/

/** Plain words for the slips that are most common in catalogues. */
const FAULTS: Partial<Record<ErrorCode, string>> = {
  MULTILINE_IMPLICIT_KEY: 'there is no key with a colon and an ordinary space after it',
  BLOCK_AS_IMPLICIT_KEY: 'a text with a colon in it has no quotes, or the next line is indented too far',
}

const LEXEMES_PER_BATCH = 10_000

/** A line such as `  key: text` has eight lexemes. By this measure, too long a file is refused while it is parsed. */
const LEXEMES_PER_ENTRY = 8

/** The parser may still add to the last two pairs of a mapping. */
const UNFINISHED_PAIRS = 2

export class YamlNodes {
  /** The node of the whole document, unless that is empty. */
  readonly root: ParsedNode | undefined
  /** The pairs that batches have taken out of each mapping, by the mapping's offset. */
  private readonly earlierPairs = new Map<number, Pairs[]>()

  /** `text` is what is parsed. It is the file's own text, or that text with masks. */
  constructor(
    private readonly file: CatalogueFile,
    text: string,
  ) {
    this.root = this.compose(this.tokensOf(text))?.contents ?? undefined
  }

  private compose(tokens: Iterable<CST.Token>): Document.Parsed | undefined {
    // The composer's own check for repeated keys takes quadratic time. The failsafe schema leaves every scalar as text.
    const composer = new Composer({ schema: 'failsafe', uniqueKeys: false })
    const [document, second] = composer.compose(tokens)
    const error = document?.errors.find(({ message }) => !TOLERATED_ERROR.test(message))
    if (error) {
      const fault = FAULTS[error.code] ?? error.message.replace(/^./, (first) => first.toLowerCase())
      throw syntaxError(this.file, 'YAML', error.pos[0], fault)
    }
    if (second) throw syntaxError(this.file, 'YAML for Symfony', second.range[0], 'a second document starts')
    return document
  }

  private takeBatch(map: CST.BlockMap): void {
    if (map.items.length <= UNFINISHED_PAIRS) return
    const { offset } = map
    const items = map.items.splice(0, map.items.length - UNFINISHED_PAIRS)
    const batch = this.compose([{ type: 'document', offset, start: [], value: { ...map, items } }])
    const batches = this.earlierPairs.get(offset) ?? []
    batches.push((batch!.contents as YAMLMap.Parsed).items)
    this.earlierPairs.set(offset, batches)
  }

  private *tokensOf(text: string): Generator<CST.Token> {
    const parser = new Parser()
    let lexemeCount = 0
    for (const lexeme of new Lexer().lex(text)) {
      yield* parser.next(lexeme)
      // The composer is recursive, so it must not get a file that is nested very deeply.
      checkLimit('depth', parser.stack.length, this.file.name)
      lexemeCount++
      if (lexemeCount % LEXEMES_PER_BATCH !== 0) continue
      checkLimit('entries', lexemeCount / LEXEMES_PER_ENTRY, this.file.name)
      for (const token of parser.stack) {
        if (token.type === 'block-map') this.takeBatch(token)
      }
    }
    yield* parser.end()
  }

  /** All the pairs of a mapping, in their order. */
  pairsOf(map: YAMLMap.Parsed): Pairs {
    const batches = this.earlierPairs.get(map.range[0]) ?? []
    return [...batches.flat(), ...map.items]
  }
}
