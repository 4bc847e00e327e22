/** What a name means at a place in a file: its namespace and its `use` lines. */
import { nameOf, shortName, type PhpNode } from '../syntax.ts'

export class Names {
  private readonly imports = new Map<string, string>()

  constructor(readonly namespace = '') {}

  use({ name, type, items }: PhpNode): void {
    for (const item of items) {
      const full = `${name ? `${name as string}\\` : ''}${nameOf(item)}`.replace(/^\\/, '')
      const alias = item.alias ? nameOf(item.alias) : shortName(full)
      this.imports.set(`${item.type ?? type ?? 'class'} ${alias.toLowerCase()}`, full)
    }
  }

  /** The full name of something that is declared here. */
  declared(name: string): string {
    return this.namespace ? `${this.namespace}\\${name}` : name
  }

  ofClass(name: string): string {
    if (name.startsWith('\\')) return name.slice(1)
    const [first = '', ...rest] = name.split('\\')
    const imported = first === 'namespace' ? this.namespace : this.imports.get(`class ${first.toLowerCase()}`)
    return imported === undefined ? this.declared(name) : [imported, ...rest].filter(Boolean).join('\\')
  }

  /** A function or a constant is looked for in the namespace first, and then outside all. */
  candidates(kind: 'function' | 'const', name: string): string[] {
    const imported = this.imports.get(`${kind} ${name.toLowerCase()}`)
    if (imported !== undefined) return [imported]
    return name.includes('\\') ? [this.ofClass(name)] : [this.declared(name), name]
  }
}

export interface Section {
  names: Names
  statements: PhpNode[]
}

/** A file's statements, namespace by namespace. */
export function sectionsOf(statements: PhpNode[]): Section[] {
  const sections: Section[] = [{ names: new Names(), statements: [] }]
  const add = (node: PhpNode): void => {
    if (node.kind === 'namespace') sections.push({ names: new Names(nameOf(node)), statements: [] })
    if (node.kind === 'namespace' || node.kind === 'declare') node.children?.forEach(add)
    else if (node.kind === 'usegroup') sections.at(-1)!.names.use(node)
    else sections.at(-1)!.statements.push(node)
  }
  statements.forEach(add)
  return sections
}
