/** `npm run fidelity -- --seed 7 -- docker exec -i app php` compares Formatlab with the PHP that a command starts. */
import { FidelityError } from './errors.ts'
import { kindsFor, measure, type Measurement } from './measure.ts'
import { CANNOT_MEASURE, readOptions, type Options } from './options.ts'
import { phpOfCommand } from './php-script.ts'
import { describeServer, listDifferences, TABLE_HEAD, tableRow } from './report.ts'
import { identifyServer } from './server.ts'

/** Formatlab claims to differ from a real server on at most one case in this many. */
const CASES_PER_DIFFERENCE = 2000
const TOO_MANY_DIFFERENCES = 1

function totalOf(measurements: Measurement[]): Measurement {
  return {
    kind: 'all',
    total: measurements.reduce((sum, { total }) => sum + total, 0),
    refused: measurements.reduce((sum, { refused }) => sum + refused, 0),
    crashed: measurements.reduce((sum, { crashed }) => sum + crashed, 0),
    differences: measurements.flatMap(({ differences }) => differences),
    fromZoneRules: new Set(measurements.flatMap(({ fromZoneRules }) => [...fromZoneRules])),
  }
}

async function run({ command, seed, count, show }: Options): Promise<void> {
  const php = phpOfCommand(command)
  const server = await identifyServer(php)
  console.log(`${describeServer(server)}\nSeed: ${seed}\n\n${TABLE_HEAD}`)

  const measurements: Measurement[] = []
  for (const kind of kindsFor(server)) {
    const measurement = await measure(php, server, kind, { seed, count })
    console.log(tableRow(measurement))
    measurements.push(measurement)
  }
  const all = totalOf(measurements)
  console.log(tableRow(all))

  const examples = measurements.flatMap((measurement) => listDifferences(measurement, show))
  if (examples.length > 0) {
    console.log(`\nThe first differences, as cases that expect PHP's answer:\n${examples.join('\n')}`)
  }

  const isWithinLimit = all.differences.length * CASES_PER_DIFFERENCE <= all.total
  const verdict = `${isWithinLimit ? 'within' : 'above'} the limit of 1 in ${CASES_PER_DIFFERENCE}`
  console.log(`\n${all.differences.length} of ${all.total} cases differ, which is ${verdict}.`)
  if (all.fromZoneRules.size > 0) {
    console.log(`${all.fromZoneRules.size} of them come from the server's release of tzdata, which is not Formatlab's.`)
  }
  if (!isWithinLimit) process.exitCode = TOO_MANY_DIFFERENCES
}

try {
  await run(readOptions(process.argv.slice(2)))
} catch (error) {
  if (!(error instanceof FidelityError)) throw error
  console.error(error.message)
  process.exitCode = CANNOT_MEASURE
}
