/** Opens a file at a line in the user's editor. The editor is started directly, so no shell ever reads a file's name. */
import { spawn, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { basename, isAbsolute } from 'node:path'
import { setTimeout as delay } from 'node:timers/promises'
import { messageOf, own } from '../../core/entries/basics.ts'
import { findProgram, isFile } from './search-path.ts'

interface Place {
  /** The path is absolute, so it cannot start with `-` or `+` and be taken for an option. */
  path: string
  line: number
  column: number
}

type ArgumentsFor = (place: Place) => string[]

const withSuffix: ArgumentsFor = ({ path, line, column }) => [`${path}:${line}:${column}`]
const withGoto: ArgumentsFor = (place) => ['--goto', ...withSuffix(place)]
const withLineOption: ArgumentsFor = ({ path, line }) => ['--line', String(line), path]
const withPlus: ArgumentsFor = ({ path, line }) => [`+${line}`, path]

/** The editors that have a window of their own, by the name of their program. Earlier ones are preferred. */
const EDITORS: Record<string, ArgumentsFor> = {
  phpstorm: withLineOption,
  phpstorm64: withLineOption,
  code: withGoto,
  'code-insiders': withGoto,
  codium: withGoto,
  cursor: withGoto,
  zed: withSuffix,
  subl: withSuffix,
  idea: withLineOption,
  kate: withLineOption,
  geany: withPlus,
  gedit: withPlus,
  'gnome-text-editor': withPlus,
  gvim: withPlus,
  mvim: withPlus,
  emacs: withPlus,
}

/** An editor that is still running after this long is taken to have opened the file. */
const STARTUP_MS = 1500

const nameOf = (program: string): string =>
  basename(program)
    .replace(/\.(exe|sh)$/i, '')
    .toLowerCase()

/** On Windows, VS Code's folder on the PATH holds only a batch file, which needs a shell. The program is one folder up. */
const fileNamesOf = (name: string): string[] =>
  process.platform === 'win32' ? [`${name}.exe`, `../${name}.exe`] : [name]

async function locate(program: string): Promise<string | undefined> {
  if (isAbsolute(program)) return isFile(program) ? program : undefined
  return findProgram(fileNamesOf(program.replace(/\.exe$/i, '')))
}

/** `VISUAL` and `EDITOR` often name an editor that needs a terminal, so they count only if they name a known one. */
async function editorOfEnvironment(): Promise<string | undefined> {
  for (const command of [process.env.VISUAL, process.env.EDITOR]) {
    const [program = ''] = (command ?? '').split(' ')
    const found = own(EDITORS, nameOf(program)) && (await locate(program))
    if (found) return found
  }
  return undefined
}

/** The system's program for a file's type is never tried, since for a `.php` file that may be PHP itself. */
async function findEditor(): Promise<string> {
  const chosen = process.env.FORMATLAB_EDITOR
  if (chosen) {
    const found = await locate(chosen)
    if (!found) {
      throw new Error(`FORMATLAB_EDITOR is "${chosen}", which is no program. Give a name or a path, without options`)
    }
    return found
  }
  const found = (await editorOfEnvironment()) ?? (await findProgram(Object.keys(EDITORS).flatMap(fileNamesOf)))
  if (!found) {
    throw new Error(
      'No editor was found. Put its command, such as code or phpstorm, on the PATH, or set FORMATLAB_EDITOR',
    )
  }
  return found
}

/** Says how the editor has failed, if it does so as it starts. A launcher such as `code` ends at once, with code 0. */
async function earlyFailureOf(child: ChildProcess): Promise<string | undefined> {
  await Promise.race([once(child, 'exit'), delay(STARTUP_MS)])
  if (child.signalCode) return `the signal ${child.signalCode}`
  return child.exitCode ? `exit code ${child.exitCode}` : undefined
}

/** Gives the editor's name. An editor that is not known gets the file without the line. */
export async function openInEditor(place: Place): Promise<string> {
  const program = await findEditor()
  const name = nameOf(program)
  const args = own(EDITORS, name)?.(place) ?? [place.path]
  const child = spawn(program, args, { detached: true, stdio: 'ignore' })
  try {
    await once(child, 'spawn')
  } catch (error) {
    throw new Error(`${program} could not be started: ${messageOf(error)}`, { cause: error })
  }
  child.unref()
  const failure = await earlyFailureOf(child)
  if (failure) throw new Error(`${program} failed with ${failure}. Run it in a terminal to see why`)
  return name
}
