/** Renders the README and `docs/` as the pages that the desktop app's Help menu shows. */
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { Marked } from 'marked'

interface Page {
  /** The name of its HTML file. */
  file: string
  title: string
  markdown: string
}

const STYLE = `
:root { color-scheme: light dark; font: 15px/1.55 system-ui, sans-serif; }
body { display: flex; margin: 0; background: light-dark(#fff, #14161b); color: light-dark(#1c1e24, #e8eaf0); }
nav { position: sticky; top: 0; flex: none; box-sizing: border-box; width: 15rem; height: 100vh; padding: 1rem; overflow: auto; }
nav, code, pre { background: light-dark(#f5f5f2, #1c1f26); }
nav a { display: block; padding: 0.15rem 0; text-decoration: none; }
nav a[aria-current] { color: inherit; font-weight: 600; }
main { min-width: 0; max-width: 56rem; padding: 0 2rem 3rem; }
a { color: light-dark(#3547b8, #9db0ff); }
code { font: 0.9em ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace; }
pre { padding: 0.8rem; overflow: auto; }
table { border-collapse: collapse; }
th, td { padding: 0.3rem 0.6rem; border: 1px solid light-dark(#dcdcd5, #323744); text-align: start; vertical-align: top; }
img { max-width: 100%; }
`

const htmlNameOf = (source: string): string =>
  basename(source) === 'README.md' ? 'index.html' : basename(source).replace(/\.md$/, '.html')

const escapeHtml = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')

/** The anchor that GitHub gives a heading, which the manual's links use: "The command" becomes `the-command`. */
function anchorOf(heading: string): string {
  const words = heading.toLowerCase().replace(/[^\p{L}\p{N} _-]/gu, '')
  return words.replaceAll(' ', '-')
}

function readPage(path: string): Page {
  const markdown = readFileSync(path, 'utf8')
  return { file: htmlNameOf(path), title: /^# (.+)$/m.exec(markdown)?.[1] ?? basename(path), markdown }
}

/** Where a link leads in the built manual, or `undefined` if its target is not a part of that. */
function targetOf(href: string, pages: Page[]): string | undefined {
  if (href.startsWith('#')) return href
  const [path = '', anchor] = href.split('#')
  const file = htmlNameOf(path)
  if (href.includes('://') || !pages.some((page) => page.file === file)) return undefined
  return anchor === undefined ? file : `${file}#${anchor}`
}

function rendererFor(pages: Page[]): Marked {
  return new Marked({
    renderer: {
      heading({ tokens, text, depth }) {
        return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>\n`
      },
      // The manual's window cannot leave the manual, so any other link is shown as its text and its address.
      link({ tokens, href, text }) {
        const label = this.parser.parseInline(tokens)
        const target = targetOf(href, pages)
        if (target !== undefined) return `<a href="${target}">${label}</a>`
        return href.includes('://') && href !== text ? `${label} (${escapeHtml(href)})` : label
      },
      image: ({ href, text }) => `<img src="${basename(href)}" alt="${escapeHtml(text).replaceAll('"', '&quot;')}">`,
    },
  })
}

function htmlOf(page: Page, pages: Page[]): string {
  const links = pages.map(({ file, title }) => {
    const current = file === page.file ? ' aria-current="page"' : ''
    return `<a href="${file}"${current}>${escapeHtml(title.replaceAll('`', ''))}</a>`
  })
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>${escapeHtml(page.title)} – Formatlab manual</title>
<link rel="stylesheet" href="manual.css">
<nav aria-label="Pages">${links.join('\n')}</nav>
<main>${rendererFor(pages).parse(page.markdown, { async: false })}</main>
</html>
`
}

/** `root` is the package's folder. */
export function writeManual(root: string, output: string): void {
  const docs = readdirSync(join(root, 'docs')).map((name) => join(root, 'docs', name))
  const topics = docs.filter((path) => path.endsWith('.md')).map(readPage)
  const pages = [readPage(join(root, 'README.md')), ...topics.sort((a, b) => a.title.localeCompare(b.title, 'en'))]
  mkdirSync(output, { recursive: true })
  writeFileSync(join(output, 'manual.css'), STYLE)
  for (const page of pages) writeFileSync(join(output, page.file), htmlOf(page, pages))
  for (const image of docs.filter((path) => path.endsWith('.png'))) copyFileSync(image, join(output, basename(image)))
}
