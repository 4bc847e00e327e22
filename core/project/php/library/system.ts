/** PHP's functions of constants, types, files and the environment. Files are only ever read. */
import { basename, dirname, isAbsolute, normalized } from '../../files/paths.ts'
import type { Call, Library, Native } from '../native.ts'
import { lineOf } from '../syntax.ts'
import { Closure, either, Environment, isFloat, PhpArray, PhpObject, setUnder, type PhpValue } from '../values.ts'

const environment = ({ frame, node }: Call, name: string): Environment =>
  new Environment(frame.scope.file, lineOf(node), name)

/** `env('X', 'default')`, as most projects and libraries define it. */
const env: Native = (call) =>
  call.args.length > 1
    ? call.frame.defaulted(environment(call, call.text(0)), call.args[1]!)
    : environment(call, call.text(0))

/** A relative path depends on where the server was started. */
const kindOf = (call: Call): string | undefined =>
  isAbsolute(call.text(0))
    ? call.frame.run.around.kindOf(normalized(call.text(0)))
    : call.refuse('is given a relative path')

/** Keeps a value that outlives the function, with its place. */
export function keep({ frame, node }: Call, holder: PhpArray, key: string, value: PhpValue): true {
  const { doubt, assumed } = frame.run
  const why = doubt && frame.unknown(node, setUnder(doubt))
  holder.put(key, why ? either(holder.get(key), value, why) : value, {
    file: frame.scope.file,
    line: lineOf(node),
    assumed: [...new Set(assumed)],
  })
  return true
}

function defined(call: Call): boolean {
  const [{ run, scope }, name] = [call.frame, call.text(0)]
  const isThere = run.constants.has(name) || run.nativeConstant(name) !== undefined
  if (!isThere && !run.options.isWhole)
    run.assume(`${scope.file}, line ${lineOf(call.node)}: ${name} is taken as not defined`)
  return isThere
}

const is =
  (test: (value: PhpValue) => boolean): Native =>
  (call) =>
    test(call.value(0))

/** They change nothing that is printed or loaded. */
const HARMLESS = [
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
    ...Object.fromEntries(HARMLESS.map((name) => [name, () => null])),
    env,
    getenv: (call) => environment(call, call.text(0)),
    defined,
    define: (call) =>
      !call.frame.run.constants.has(call.text(0)) &&
      keep(call, call.frame.run.constants, call.text(0), call.args[1] ?? null),
    date_default_timezone_set: (call) => keep(call, call.frame.run.settings, 'timeZone', call.args[0] ?? null),
    ini_set: (call) =>
      call.text(0) === 'date.timezone' && keep(call, call.frame.run.settings, 'iniTimeZone', call.args[1] ?? null),
    function_exists: (call) =>
      // A project defines its helpers under this test, and those of the library stand in for them anyway.
      call.frame.run.functions.has(call.text(0).toLowerCase()) ||
      (!/^[a-z]+_/.test(call.text(0)) ? false : call.frame.unknown(call.node, 'it depends on function_exists()')),
    class_exists: (call) =>
      call.frame.run.classOf(call.text(0)).lack === undefined ||
      call.frame.unknown(call.node, 'it depends on class_exists()'),
    get_called_class: (call) => call.frame.scope.called?.name ?? call.refuse(),
    get_class: (call) => ((object) => (object instanceof PhpObject ? object.type.name : call.refuse()))(call.value(0)),
    dirname: (call) => Array.from({ length: Math.min(call.number(1, 1), 64) }).reduce<string>(dirname, call.text(0)),
    basename(call) {
      const [name, suffix] = [basename(call.text(0)), call.text(1)]
      return suffix && name !== suffix && name.endsWith(suffix) ? name.slice(0, -suffix.length) : name
    },
    realpath: (call) => kindOf(call) !== undefined && normalized(call.text(0)),
    file_exists: (call) => kindOf(call) !== undefined,
    is_readable: (call) => kindOf(call) !== undefined,
    is_file: (call) => kindOf(call) === 'file',
    is_dir: (call) => kindOf(call) === 'folder',
    file_get_contents: (call) =>
      (kindOf(call.atMost(1)) === 'file' ? call.frame.run.around.read(normalized(call.text(0))) : undefined) ??
      call.refuse('cannot read that file'),
    is_array: is((value) => value instanceof PhpArray),
    is_string: is((value) => typeof value === 'string'),
    is_bool: is((value) => typeof value === 'boolean'),
    is_int: is((value) => typeof value === 'bigint' || Number.isSafeInteger(value)),
    is_float: is(isFloat),
    is_null: is((value) => value === null),
    is_object: is((value) => value instanceof PhpObject || value instanceof Closure),
    is_callable: (call) =>
      call.value(0) instanceof Closure ||
      (typeof call.args[0] === 'string' || call.args[0] instanceof PhpArray ? call.refuse() : false),
  },
}
