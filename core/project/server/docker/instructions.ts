/** Cuts a Dockerfile into instructions, as BuildKit does: https://docs.docker.com/reference/dockerfile/#format */

export interface Instruction {
  /** In capitals, such as `FROM`. */
  keyword: string
  /** The rest, with continued lines joined. The lines of a here-document follow after a line break. */
  text: string
  /** The file and the line on which the instruction starts. */
  place: string
}

const isCommentOrBlank = (line: string): boolean => /^\s*(#|$)/.test(line)

/** The start of a here-document, such as `<<EOF` or `<<-"END"`. */
const HERE_DOCUMENT = /(?<!<)<<-?(["']?)([A-Za-z_]\w*)\1/g

export function parseInstructions(source: string, file: string): Instruction[] {
  const lines = source.split(/\r\n?|\n/)
  // A comment at the top may choose the backtick as the character that continues a line.
  const continuation = /^(#.*\s+)?#\s*escape\s*=\s*`/i.test(source) ? '`' : '\\'
  let next = 0

  function readContinuedLines(): string {
    let joined = ''
    while (next < lines.length) {
      const line = lines[next++]!.trimEnd()
      if (isCommentOrBlank(line)) continue
      if (!line.endsWith(continuation)) return joined + line
      joined += line.slice(0, -1)
    }
    return joined
  }

  function readHereDocument(endWord: string): string {
    const start = next
    while (next < lines.length && lines[next]!.trim() !== endWord) next++
    const body = lines.slice(start, next).filter((line) => !isCommentOrBlank(line))
    next++
    return body.join('\n').replaceAll('\\\n', '')
  }

  const instructions: Instruction[] = []
  while (next < lines.length) {
    if (isCommentOrBlank(lines[next]!)) {
      next++
      continue
    }
    const place = `${file}:${next + 1}`
    const [, word = '', rest = ''] = /^\s*(\S*)\s*(.*)$/s.exec(readContinuedLines())!
    const keyword = word.toUpperCase()
    const endWords = /^(RUN|COPY|ADD)$/.test(keyword) ? [...rest.matchAll(HERE_DOCUMENT)] : []
    const documents = endWords.map(([, , endWord]) => readHereDocument(endWord!))
    instructions.push({ keyword, text: [rest, ...documents].join('\n'), place })
  }
  return instructions
}

/** A word of `ARG` or `ENV`, in which quotes and backslashes protect spaces. */
const WORD = /(?:"(?:[^"\\]|\\.)*"|'[^']*'|\\.|[^\s"'\\])+/g

export interface Assignment {
  name: string
  /** It is left out for an `ARG` without a default. */
  value?: string
}

const unquoted = (text: string): string => text.replace(/\\(.)|["']/g, '$1')

/** The variables that an `ARG` or an `ENV` sets. Their values are not yet expanded. */
export function assignmentsOf({ keyword, text }: Instruction): Assignment[] {
  const words = text.match(WORD) ?? []
  const [first = '', ...others] = words
  // The old form, `ENV NAME value`, sets one variable to the rest of the line.
  if (keyword === 'ENV' && !first.includes('=')) return [{ name: first, value: unquoted(others.join(' ')) }]
  return words.map((word) => {
    const equals = word.indexOf('=')
    return equals < 0 ? { name: word } : { name: word.slice(0, equals), value: unquoted(word.slice(equals + 1)) }
  })
}
