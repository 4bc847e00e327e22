/** Looks through a project for the files that describe its server, from the likeliest to the least likely. */
import { isRecord } from '../../support/names.ts'
import { readCompose } from './docker/compose.ts'
import { readDockerfile } from './docker/dockerfile.ts'
import { withUnknownIcu, type Candidate } from './facts.ts'
import { basename, dirname } from '../files/paths.ts'
import type { ServerFiles } from './server-files.ts'

/** Compose reads the first of these that is there. */
const ROOT_COMPOSE_FILES = ['compose.yaml', 'compose.yml', 'docker-compose.yaml', 'docker-compose.yml']
const ROOT_DOCKERFILES = ['Dockerfile', 'Containerfile']
const DDEV_CONFIG = '.ddev/config.yaml'

const COMPOSE_FILE = /^(docker-)?compose([.-].*)?\.ya?ml$/
/** Such as `Dockerfile.prod` and `app.dockerfile`, but not `Dockerfile.dockerignore` or a page about one. */
const DOCKERFILE = /(docker|container)file(?!.*\.(dockerignore|md|txt|php|json|ya?ml|sh|twig|j2)$)/i

/** The Docker files in these folders are other people's, or are for tests and tools and not for the application. */
const SKIPPED_FOLDERS = new Set(['vendor', 'node_modules', 'tests', 'ci', '.devcontainer', '.git', '.github', '.ddev'])

/** How many folders deep the search goes. */
const MAX_DEPTH = 6

function* filesBelow(files: ServerFiles, folder: string, depth = 0): Generator<string> {
  for (const { name, isFolder } of files.disk.list(folder)) {
    const path = `${folder}/${name}`
    if (!isFolder) yield path
    else if (depth < MAX_DEPTH && !SKIPPED_FOLDERS.has(name)) yield* filesBelow(files, path, depth + 1)
  }
}

/** Reads the config of DDEV, a tool that runs PHP projects in Docker for development. */
function readDdev(files: ServerFiles, path: string): Candidate[] {
  if (!isRecord(files.yaml(path))) return []
  // DDEV lays each `config.NAME.yaml` over the main config, in the order of their names.
  const folder = dirname(path)
  const overrides = files.disk.list(folder).filter(({ name }) => /^config\..+\.ya?ml$/.test(name))
  const paths = [path, ...overrides.map(({ name }) => `${folder}/${name}`)]
  const versionIn = (some: string): string | undefined => {
    const settings = files.yaml(some)
    return isRecord(settings) ? /^\d\.\d+/.exec(String(settings.php_version))?.[0] : undefined
  }
  const deciding = paths.findLast(versionIn) ?? path
  return [withUnknownIcu(versionIn(deciding), `${files.nameOf(deciding)}: DDEV`)]
}

/** The servers that one file describes. A file whose name does not end in `.yaml` or `.yml` is a Dockerfile. */
export function serversInFile(files: ServerFiles, path: string): Candidate[] {
  if (path.endsWith(`/${DDEV_CONFIG}`)) return readDdev(files, path)
  if (/\.ya?ml$/.test(path)) return readCompose(files, path)
  const server = readDockerfile(files.text(path) ?? '', files.nameOf(path))
  return server ? [server] : []
}

/** The files of each step of the search. A later step is not even listed once an earlier one has found a server. */
function* searchSteps(files: ServerFiles): Generator<string[]> {
  const existing = (names: string[]): string[] =>
    names.map((name) => `${files.root}/${name}`).filter((path) => files.disk.kindOf(path) === 'file')
  yield existing(ROOT_COMPOSE_FILES).slice(0, 1)
  yield existing(ROOT_DOCKERFILES).slice(0, 1)
  yield [...filesBelow(files, files.root)].filter((path) => {
    const name = basename(path)
    const isInRoot = files.nameOf(path) === name
    return COMPOSE_FILE.test(name) ? !isInRoot : DOCKERFILE.test(name)
  })
  yield existing([DDEV_CONFIG])
}

/** Drops the candidates that are only fallbacks, and names them in the notes, unless there are no others. */
export function preferKnown(candidates: Candidate[]): Candidate[] {
  const known = candidates.filter(({ isFallback }) => !isFallback)
  if (known.length === 0) return candidates
  const passedOver = candidates
    .filter(({ isFallback }) => isFallback)
    .map(({ facts }) => (facts.php ?? facts.intl)?.source)
  const notes = passedOver.map((source) => `Another PHP server was passed over (${source}).`)
  return known.map((server) => Object.assign(server, { notes: [...server.notes, ...notes] }))
}

/** The PHP servers of the first step that has any, and the files that tell of them. */
export function searchProject(files: ServerFiles): { candidates: Candidate[]; paths: string[] } {
  let fallback: ReturnType<typeof searchProject> = { candidates: [], paths: [] }
  for (const step of searchSteps(files)) {
    const read = step.map((path) => ({ path, servers: serversInFile(files, path) }))
    const candidates = preferKnown(read.flatMap(({ servers }) => servers))
    const paths = read
      .filter(({ servers }) => servers.some((some) => candidates.includes(some)))
      .map(({ path }) => path)
    if (candidates.some(({ isFallback }) => !isFallback)) return { candidates, paths }
    if (fallback.candidates.length === 0) fallback = { candidates, paths }
  }
  return fallback
}
