/**
 * Symfony validates XLIFF against its schema, and throws for the whole catalogue if that fails. These are the rules of
 * the schema that an edit or a merge is likely to break.
 */
import type { SaxesTagPlain } from 'saxes'
import { describeValue } from '../../../support/errors.ts'

/** The elements that may stand in a text, in XLIFF 1.2 and 2. */
const INLINE = 'g x bx ex bpt ept ph it mrk cp pc sc ec sm em'.split(' ')

const CHILDREN = new Map([
  ['source', INLINE],
  ['target', INLINE],
  ['trans-unit', 'source seg-source target context-group count-group prop-group note alt-trans'.split(' ')],
  ['segment', ['source', 'target']],
])

const LANGUAGE_ATTRIBUTES = ['source-language', 'target-language', 'srcLang', 'trgLang']

export class XliffSchema {
  private readonly unitIds = new Set<string>()

  private faultOfId(id: string | undefined): string | undefined {
    if (id === undefined) return undefined
    if (this.unitIds.has(id)) return `a second <trans-unit> has the id ${describeValue(id)}`
    this.unitIds.add(id)
    return undefined
  }

  /** What is wrong with a tag, if anything. It is to be called for each opening tag in turn. */
  faultOf({ name, attributes }: SaxesTagPlain, parent = ''): string | undefined {
    // Tools may add elements in namespaces of their own.
    if (name.includes(':') || 'xmlns' in attributes) return this.faultOfLanguages(attributes)
    if (CHILDREN.get(parent)?.includes(name) === false) {
      const hint = CHILDREN.get(parent) === INLINE ? '. HTML has to be escaped, or put in CDATA' : ''
      return `<${name}> cannot stand in <${parent}>${hint}`
    }
    if (name === 'file') this.unitIds.clear()
    return name === 'trans-unit' ? this.faultOfId(attributes.id) : this.faultOfLanguages(attributes)
  }

  private faultOfLanguages(attributes: Record<string, string>): string | undefined {
    const wrong = LANGUAGE_ATTRIBUTES.find((name) => attributes[name]?.includes('_'))
    return wrong && `${wrong} has an underscore, where it takes a hyphen`
  }
}
