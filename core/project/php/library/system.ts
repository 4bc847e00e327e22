/** PHP's functions of constants, types, files and the environment. Files are only ever read. */
import { basename, dirname, isAbsolute, normalized } from '../../files/paths.ts'
import type { Call, Library, Native } from '../runtime/native.ts'
import { lineOf } from '../syntax/nodes.ts'
import { Closure, Environment, isFloat, PhpArray, PhpObject, type PhpValue } from '../values/values.ts'
import { commonPart } from '../values/merge.ts'

/** Stores a value that outlives the call, such as a constant, with its place. It gives `true`, as PHP's setters do. */
export function setGlobal({ frame, node }: Call, holder: PhpArray, key: string, value: PhpValue): true {
  const { doubt, assumed } = frame.run
  const kept = doubt ? commonPart(holder.get(key), value, frame.setInDoubt(node, doubt)) : value
  holder.put(key, kept, { file: frame.scope.file, line: lineOf(node), assumed: [...new Set(assumed)] })
  return true
}

const getenv = (call: Call): Environment => new Environment(call.frame.scope.file, lineOf(call.node), call.text(0))

/** Mirrors `env('NAME', 'default')`, as most projects and libraries define it. */
function env(call: Call): PhpValue {
  const variable = getenv(call)
  const defaultValue = call.args[1]
  return defaultValue === undefined ? variable : call.frame.assumeDefault(variable, defaultValue)
}

function defined(call: Call): boolean {
  const { run, scope } = call.frame
  const name = call.text(0)
  if (run.constants.has(name) || run.nativeConstant(name) !== undefined) return true
  if (!run.options.startsAtEntryScript) {
    run.assume(`${scope.file}, line ${lineOf(call.node)}: ${name} is taken as not defined`)
  }
  return false
}

function define(call: Call): boolean {
  const { constants } = call.frame.run
  const name = call.text(0)
  if (constants.has(name)) return false
  return setGlobal(call, constants, name, call.args[1] ?? null)
}

function iniSet(call: Call): boolean {
  if (call.text(0) !== 'date.timezone') return false
  return setGlobal(call, call.frame.run.settings, 'iniTimeZone', call.args[1] ?? null)
}

/** The functions of PHP's extensions have a prefix, as `mb_strlen` has. */
const EXTENSION_FUNCTION = /^[a-z]+_/

/**
 * Projects wrap their helpers in `if (!function_exists('helper'))`, so a function that has not been declared counts as
 * missing. For a name like an extension's function, the answer is unknown.
 */
function functionExists(call: Call): PhpValue {
  const name = call.text(0)
  if (call.frame.run.functions.has(name.toLowerCase())) return true
  return EXTENSION_FUNCTION.test(name) ? call.frame.unknown(call.node, 'it depends on function_exists()') : false
}

function classExists(call: Call): PhpValue {
  const isFound = call.frame.run.classOf(call.text(0)).whyMissing === undefined
  return isFound ? true : call.frame.unknown(call.node, 'it depends on class_exists()')
}

function getClass(call: Call): string {
  const object = call.value(0)
  return object instanceof PhpObject ? object.type.name : call.giveUp()
}

function isCallable(call: Call): boolean {
  const value = call.value(0)
  // A text or an array may name a function that is not seen.
  if (typeof value === 'string' || value instanceof PhpArray) call.giveUp()
  return value instanceof Closure
}

const MAX_DIRNAME_LEVELS = 64

function parentFolder(call: Call): string {
  const levels = Math.min(call.number(1, 1), MAX_DIRNAME_LEVELS)
  let path = call.text(0)
  for (let level = 1; level <= levels; level++) path = dirname(path)
  return path
}

function baseName(call: Call): string {
  const name = basename(call.text(0))
  const suffix = call.text(1)
  const hasSuffix = suffix !== '' && name !== suffix && name.endsWith(suffix)
  return hasSuffix ? name.slice(0, -suffix.length) : name
}

/**
 * The path that is the first argument. A relative path depends on where the server was started, so it is not followed.
 */
function pathOf(call: Call): string {
  const path = call.text(0)
  if (!isAbsolute(path)) call.giveUp('is given a relative path')
  return normalized(path)
}

const kindOf = (call: Call): 'file' | 'folder' | undefined => call.frame.run.host.kindOf(pathOf(call))
const exists = (call: Call): boolean => kindOf(call) !== undefined

function fileContents(call: Call): string {
  const isFile = kindOf(call.atMost(1)) === 'file'
  const text = isFile ? call.frame.run.host.read(pathOf(call)) : undefined
  return text ?? call.giveUp('cannot read that file')
}

function typeTest(test: (value: PhpValue) => boolean): Native {
  return (call) => test(call.value(0))
}

/** These functions change nothing that is printed or loaded, so their calls are ignored. */
const IGNORED = [
  'error_reporting',
  'set_time_limit',
  'mb_internal_encoding',
  'var_dump',
  'print_r',
  'error_log',
  'header',
  'codecept_debug',
]

export const SYSTEM: Library = {
  constants: { DIRECTORY_SEPARATOR: '/', E_ALL: 32767 },
  functions: {
    ...Object.fromEntries(IGNORED.map((name) => [name, () => null])),
    env,
    getenv,
    defined,
    define,
    date_default_timezone_set: (call) => setGlobal(call, call.frame.run.settings, 'timeZone', call.args[0] ?? null),
    ini_set: iniSet,
    function_exists: functionExists,
    class_exists: classExists,
    get_called_class: (call) => call.frame.scope.called?.name ?? call.giveUp(),
    get_class: getClass,
    dirname: parentFolder,
    basename: baseName,
    realpath: (call) => (exists(call) ? pathOf(call) : false),
    file_exists: exists,
    is_readable: exists,
    is_file: (call) => kindOf(call) === 'file',
    is_dir: (call) => kindOf(call) === 'folder',
    file_get_contents: fileContents,
    boolval: (call) => call.flag(0),
    is_array: typeTest((value) => value instanceof PhpArray),
    is_string: typeTest((value) => typeof value === 'string'),
    is_bool: typeTest((value) => typeof value === 'boolean'),
    is_int: typeTest((value) => typeof value === 'bigint' || Number.isSafeInteger(value)),
    is_float: typeTest(isFloat),
    is_null: typeTest((value) => value === null),
    is_object: typeTest((value) => value instanceof PhpObject || value instanceof Closure),
    is_callable: isCallable,
  },
}
