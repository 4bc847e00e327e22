/** What the commands of a `RUN` do to PHP, intl and ICU. Whatever may change them in an unknown way leaves a doubt. */
import { basename } from '../../files/paths.ts'
import { systemNamedIn } from '../images/systems.ts'
import { isShell, parseCommands, type Command } from './commands.ts'
import { PACKAGE_MANAGERS, runPackageManager } from './packages.ts'
import { doubt, doubtThatDataIsEnglish, doubtThatIntlIsMissing, learn, type Stage } from './stage.ts'
import { UNKNOWN, type Lookup } from './variables.ts'

/** The script of github.com/mlocati/docker-php-extension-installer. */
const INSTALLER = 'install-php-extensions'

/** The scripts of the official images. `docker-php-ext-configure` is not among them, since it installs nothing. */
const OFFICIAL_SCRIPTS = new Set(['docker-php-ext-install', 'docker-php-ext-enable'])

/** The extension's name as a word of its own, or as in `extension=intl.so` and `--enable-intl`. */
const MENTIONS_INTL = /^(.*=|--enable-)?intl(\.so)?$|^php.*-intl$/

/** The commands that name intl without adding it. */
const HARMLESS = new Set(['docker-php-ext-configure', 'grep', 'composer'])

/**
 * The signs of package repositories that have another PHP, or another ICU, than the system's. Ondřej Surý's
 * repositories use the system's ICU, and Remi's bring their own.
 */
const OTHER_PHP = /ondrej\/php|sury\.org|remi(repo|-release|-php)|\bmodule\b.*\bphp:|@php:/
const OTHER_ICU = /icu4c|remi(repo|-release|-php)|alpine\/(edge|v3)\S*\/main/

/** The values that switch on a variable of the installer: `1`, or a word that starts with `y`. */
const SWITCHED_ON = /^(1$|y)/i

const namesIntl = (word: string): boolean => /^intl($|[-.])/.test(word)

/** Returns whether the command surely adds intl. */
function addExtensions(stage: Stage, command: Command, source: string): boolean {
  // The word after `-j` is a number of parallel jobs, and not an extension.
  const extensions = command.args.filter((arg, index) => !arg.startsWith('-') && command.args[index - 1] !== '-j')
  if (extensions.some(namesIntl) && !command.isConditional) {
    learn(stage, 'intl', true, `${source} intl`)
    return true
  }
  if (extensions.some(namesIntl)) {
    doubtThatIntlIsMissing(stage, `${source} intl, which runs only on a condition`)
  } else if (extensions.length === 0 || extensions.some((name) => name.includes(UNKNOWN))) {
    doubtThatIntlIsMissing(stage, `${source}, whose extensions the file does not name`)
  }
  return false
}

/** On Alpine the installer also adds `icu-data-full`, unless its variable `IPE_ICU_EN_ONLY` says not to. */
function runInstaller(stage: Stage, command: Command, place: string, lookup: Lookup): void {
  const source = `${place}: ${INSTALLER}`
  const variable = (name: string): string => command.environment.get(name) ?? lookup(name) ?? ''
  // With `IPE_DONT_ENABLE`, extensions are built, and it is up to something later to load them.
  const isConditional = command.isConditional || SWITCHED_ON.test(variable('IPE_DONT_ENABLE'))
  const addsIntl = addExtensions(stage, { ...command, isConditional }, source)
  const englishOnly = variable('IPE_ICU_EN_ONLY')
  if (SWITCHED_ON.test(englishOnly) || stage.facts.icuData?.value === 'full') return
  if (addsIntl && !englishOnly.includes(UNKNOWN)) {
    learn(stage, 'icuData', 'full', `${source} intl, which adds all locales`)
  } else if (stage.facts.intl?.value !== false) doubtThatDataIsEnglish(stage, `${source}, which may add all locales`)
}

/** The installers of other tools, which are often piped into a shell and do nothing to PHP. */
const OTHER_INSTALLERS = /nodesource|setup_\d|nvm|symfony|bun\.sh|rustup|pnpm|yarn|deno|oh-?my-?zsh/

/** The arguments of a `make` that only compiles. Any other target may run the project's own script. */
const COMPILING_TARGETS = /^(-.*|\d+|install|all|clean|\W)$/

/** Whether the command runs a script, or installs a list, that is not read. */
function runsUnreadScript({ ownFiles }: Stage, { program, args, pipedFrom }: Command): boolean {
  if ([program, ...args, ...pipedFrom].some((word) => OTHER_INSTALLERS.test(word))) return false
  if (isShell(program) || program === '.' || program === 'source') {
    // Flags, the system's own files in `/etc` and here-documents are no unread scripts.
    return pipedFrom.length > 0 || args.some((arg) => !/^(-|\/etc\/|<<)/.test(arg))
  }
  if (program === 'make') return !args.every((arg) => COMPILING_TARGETS.test(arg))
  if (program === 'xargs') return args.includes('install') || args.includes('add')
  // A folder that was copied in may have the name of a common program, as `docker/php` has.
  const isOwnFile = ownFiles.has(basename(program)) && !/^(|php|composer|nginx|cron|crontab|npm)$/.test(program)
  const isInProject = program.startsWith('./') && program !== './configure' && !program.includes('bin/')
  return isInProject || /\.(ba)?sh$/.test(program) || isOwnFile
}

function runCommand(stage: Stage, command: Command, place: string, lookup: Lookup): void {
  const name = basename(command.program)
  const isPipedInstaller = isShell(command.program) && command.pipedFrom.some((word) => word.includes(INSTALLER))
  const words = [command.program, ...command.args, ...command.environment.values()]
  if (name === INSTALLER || isPipedInstaller) {
    runInstaller(stage, command, place, lookup)
  } else if (OFFICIAL_SCRIPTS.has(name)) {
    addExtensions(stage, command, `${place}: ${name}`)
  } else if (PACKAGE_MANAGERS.test(name)) {
    runPackageManager(stage, command, place)
  } else if (runsUnreadScript(stage, command)) {
    const reason = `${place}, which runs a script or a list that may install more`
    doubtThatIntlIsMissing(stage, reason)
    doubtThatDataIsEnglish(stage, reason)
  } else if (/^(phpdismod|rm)$/.test(name) && command.args.some((arg) => /\bintl(\.ini|\.so)?$/.test(arg))) {
    doubt(stage, 'intl', `${place}, which may turn it off`)
  } else if (!HARMLESS.has(name) && words.some((word) => MENTIONS_INTL.test(word) || OFFICIAL_SCRIPTS.has(word))) {
    const isAboutPermissions = name === 'chmod'
    if (!isAboutPermissions) doubtThatIntlIsMissing(stage, `${place}, which may add it in a way that is not understood`)
  }
}

/** The Debian release in an apt source, after `-t`, or in a `sed` that swaps one release for another. */
const DEBIAN_RELEASE =
  /(?:debian\.org\S*\s+|\s-t\s+|\bs\W\w+\W)(buster|bullseye|bookworm|trixie|forky|sid|testing|unstable)\b/g

function usesAnotherDebian({ system }: Stage, text: string): boolean {
  const named = [...text.matchAll(DEBIAN_RELEASE)].map(([, release]) => systemNamedIn(release!))
  return named.some((release) => release?.icu !== system?.icu)
}

/** Notes where a stage gets its PHP or its ICU from somewhere else than its system. `ADD` can fetch these too. */
export function noteOtherSources(stage: Stage, text: string, place: string): void {
  const mixesReleases = usesAnotherDebian(stage, text)
  if (mixesReleases || OTHER_PHP.test(text)) stage.hasOtherRepository = true
  if (!mixesReleases && !OTHER_ICU.test(text)) return
  const reason = `${place}, which may bring another ICU than the system’s`
  doubt(stage, 'icu', reason)
  doubtThatDataIsEnglish(stage, reason)
}

/** Applies a `RUN`, given with its variables expanded. */
export function applyRun(stage: Stage, text: string, place: string, lookup: Lookup): void {
  noteOtherSources(stage, text, place)
  for (const command of parseCommands(text)) runCommand(stage, command, place, lookup)
}
