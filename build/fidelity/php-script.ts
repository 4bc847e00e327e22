/**
 * Runs the PHP files of this folder on any PHP. A file and its inputs travel together as one script on stdin, so the
 * PHP may be in a container or on another machine.
 */
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { FidelityError } from './errors.ts'

export interface Outcome {
  stdout: string
  stderr?: string
  /** A sentence that says how the command failed, if it did. */
  failure?: string
}

/** Runs the source of a PHP script. */
export type Php = (script: string) => Outcome | Promise<Outcome>

const TIME_LIMIT_SECONDS = 120
const MAX_OUTPUT_BYTES = 2 ** 26

/** The PHP that a command starts, such as `['docker', 'exec', '-i', 'app', 'php']`. No shell reads the words. */
export function phpOfCommand(command: string[]): Php {
  const [program = '', ...args] = command
  const subject = `The command "${command.join(' ')}"`
  const options = { encoding: 'utf8', maxBuffer: MAX_OUTPUT_BYTES, timeout: TIME_LIMIT_SECONDS * 1000 } as const

  function startError({ code, message }: NodeJS.ErrnoException): string {
    if (code === 'ENOENT') return `There is no program "${program}". Give each word of a command as its own argument.`
    if (code === 'ETIMEDOUT') return `${subject} did not end within ${TIME_LIMIT_SECONDS} seconds.`
    return `${subject} cannot be run: ${message}`
  }

  return (script) => {
    if (!program) throw new FidelityError('The command that starts PHP is empty.')
    const { error, status, signal, stdout, stderr } = spawnSync(program, args, { ...options, input: script })
    // A command that ends without reading the script breaks the pipe. Its own output then says more than that error.
    if (error && (error as NodeJS.ErrnoException).code !== 'EPIPE') throw new FidelityError(startError(error))
    if (status === 0) return { stdout, stderr }
    const ending = signal ? `was ended by ${signal}` : `failed with the exit code ${status}`
    return { stdout, stderr, failure: `${subject} ${ending}.` }
  }
}

type PhpFile = 'oracle.php' | 'probe.php'

/** The script's own lines begin with these, which sets them apart from a login banner or PHP's warnings. */
const START_MARKER = 'formatlab-start'
const RESULT_MARKER = 'formatlab-result:'
/** The value of PHP's `JSON_INVALID_UTF8_SUBSTITUTE`. The name itself is unknown before PHP 7.2. */
const SUBSTITUTE_INVALID_UTF8 = 0x200000

/** A script that calls the file's `main()` on each input, and prints each result as soon as it has it. */
function scriptOf(file: PhpFile, inputs: unknown[]): string {
  const source = readFileSync(new URL(file, import.meta.url), 'utf8')
  // Base64 keeps the inputs from being read as PHP code.
  const encodedInputs = Buffer.from(JSON.stringify(inputs)).toString('base64')
  // For a language without data, ICU falls back to the process's locale, which Formatlab takes to be C.
  return `${source}
    if (function_exists('putenv')) putenv('LC_ALL=C');
    ini_set('serialize_precision', '-1');
    echo "\\n${START_MARKER}\\n";
    foreach (json_decode(base64_decode('${encodedInputs}'), true) as $input) {
        $json = json_encode(main($input), JSON_PARTIAL_OUTPUT_ON_ERROR | ${SUBSTITUTE_INVALID_UTF8});
        echo "\\n${RESULT_MARKER}$json\\n";
    }`
}

const MAX_QUOTED_LENGTH = 500

/** An error that ends with the last of what the command printed. */
export function errorWithOutput(message: string, { stdout, stderr = '' }: Outcome): FidelityError {
  const output = (stdout.replace(START_MARKER, '') + stderr).trim().slice(-MAX_QUOTED_LENGTH)
  return new FidelityError(output ? `${message} It printed:\n${output}` : `${message} It printed nothing.`)
}

interface Run<Result> extends Outcome {
  /** There are fewer results than inputs if PHP crashed. */
  results: Result[]
}

/** Calls the function `main()` of a PHP file on each input. Inputs and results go through JSON. */
export async function callPhp<Result>(php: Php, file: PhpFile, inputs: unknown[]): Promise<Run<Result>> {
  const outcome = await php(scriptOf(file, inputs))
  const lines = outcome.stdout.split(/\r?\n/)
  if (!lines.includes(START_MARKER)) {
    const advice = 'The command must start PHP and pass stdin on to it, as "docker exec -i app php" does.'
    throw errorWithOutput(outcome.failure ?? advice, outcome)
  }
  // What follows the last line break was cut short.
  const resultLines = lines.slice(0, -1).filter((line) => line.startsWith(RESULT_MARKER))
  return { ...outcome, results: resultLines.map((line) => JSON.parse(line.slice(RESULT_MARKER.length))) }
}
