/**
 * Resolves the names of classes, functions and constants by a file's namespaces and `use` lines.
 * The rules are those of https://www.php.net/manual/en/language.namespaces.rules.php
 */
import { nameOf, shortName, type PhpNode } from './nodes.ts'

/** `\yii\Foo` and `yii\Foo` are the same full name. */
export const withoutLeadingBackslash = (name: string): string => name.replace(/^\\/, '')

/** Classes, functions and constants are imported apart from each other. */
const importKey = (kind: string, alias: string): string => `${kind} ${alias.toLowerCase()}`

/** The names that are in force inside one namespace of a file. */
export class Names {
  private readonly imports = new Map<string, string>()

  constructor(readonly namespace = '') {}

  /** Adds the imports of a `use` line. */
  use(group: PhpNode<'usegroup'>): void {
    const prefix = group.name ? `${group.name}\\` : ''
    for (const item of group.items) {
      const fullName = withoutLeadingBackslash(prefix + item.name)
      const alias = item.alias ? item.alias.name : shortName(fullName)
      const kind = item.type ?? group.type ?? 'class'
      this.imports.set(importKey(kind, alias), fullName)
    }
  }

  /** The full name of something that is declared here. */
  declared(name: string): string {
    return this.namespace ? `${this.namespace}\\${name}` : name
  }

  /** The full name of a class that is referred to here. */
  ofClass(name: string): string {
    if (name.startsWith('\\')) return name.slice(1)
    const [first = '', ...rest] = name.split('\\')
    const imported = first === 'namespace' ? this.namespace : this.imports.get(importKey('class', first))
    if (imported === undefined) return this.declared(name)
    return [imported, ...rest].filter(Boolean).join('\\')
  }

  /** The full names that a function or a constant may have: PHP tries this namespace first, and then the global one. */
  candidates(kind: 'function' | 'const', name: string): string[] {
    const imported = this.imports.get(importKey(kind, name))
    if (imported !== undefined) return [imported]
    return name.includes('\\') ? [this.ofClass(name)] : [this.declared(name), name]
  }
}

/** The statements of one namespace of a file. */
export interface Section {
  names: Names
  statements: PhpNode[]
}

/** Sorts a file's statements by their namespaces. The first section holds what stands before any namespace. */
export function sectionsOf(statements: PhpNode[]): Section[] {
  let current: Section = { names: new Names(), statements: [] }
  const sections = [current]

  function add(node: PhpNode): void {
    if (node.kind === 'namespace') {
      current = { names: new Names(nameOf(node)), statements: [] }
      sections.push(current)
      node.children.forEach(add)
    } else if (node.kind === 'declare') {
      node.children.forEach(add)
    } else if (node.kind === 'usegroup') {
      current.names.use(node)
    } else {
      current.statements.push(node)
    }
  }

  statements.forEach(add)
  return sections
}
