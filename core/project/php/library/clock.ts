/** PHP's functions of the clock, answered by the engine's own `date()` and `new DateTime()`. */
import { attempt } from '../../../support/errors.ts'
import { secondsFromWall, wallFromSeconds, type Instant } from '../../../dates/civil.ts'
import { readFreeForm } from '../../../dates/free-form/read.ts'
import { parseInterval, INTERVAL_UNITS, type Interval } from '../../../dates/php/interval.ts'
import { parsePhp } from '../../../dates/php/parse.ts'
import { printPhp } from '../../../dates/php/print.ts'
import type { Reading } from '../../../dates/php/time.ts'
import { phpWallToUtc, UTC, type PhpZones } from '../../../dates/zones/php-zones.ts'
import type { Zone } from '../../../dates/zones/zone.ts'
import { blankObject } from '../members.ts'
import type { Call, Library, Native, NativeClass } from '../native.ts'
import { PhpObject, type PhpValue } from '../values.ts'

type Moment = Pick<Reading, 'instant' | 'zone'>

const FORMATS = {
  ATOM: 'Y-m-d\\TH:i:sP',
  RFC3339: 'Y-m-d\\TH:i:sP',
  W3C: 'Y-m-d\\TH:i:sP',
  ISO8601: 'Y-m-d\\TH:i:sO',
  RFC2822: 'D, d M Y H:i:s O',
}
const whole = (seconds: number): Instant => ({ seconds: Math.trunc(seconds), micros: 0 })

/** `usualZone` is asked only once the source needs a zone and has set none. */
export function clockLibrary(zones: PhpZones, now: Instant, usualZone: (call: Call) => string): Library {
  const named = (call: Call, name: string): Zone =>
    attempt(() => zones.get(name)) ?? call.refuse(`knows no zone ${name}`)
  const defaultZone = (call: Call): Zone =>
    named(call, String(call.plain(call.frame.run.settings.get('timeZone') ?? usualZone(call))))
  const stateOf = <T>(call: Call, index: number, type: string): T => {
    const object = call.value(index)
    return object instanceof PhpObject && object.type.is(type) && object.state ? (object.state as T) : call.refuse()
  }
  const zoneAt = (call: Call, index: number): Zone =>
    call.args[index] ? stateOf(call, index, 'DateTimeZone') : defaultZone(call)
  const timeAt = (call: Call, index: number): Instant => whole(call.number(index, now.seconds))
  const read = (text: string, zone: Zone, base: Instant): Reading | undefined =>
    attempt(() => readFreeForm(text, { zones, zone, now: () => base }))
  const made = (call: Call, name: string, state: unknown): PhpObject =>
    Object.assign(blankObject(call.frame, call.node, call.frame.run.classOf(name)), { state })
  const fromWall = (zone: Zone, base: Instant, fields: object): number =>
    phpWallToUtc(
      zone,
      secondsFromWall({ ...wallFromSeconds(base.seconds + zone.periodAt(base.seconds).offset), ...fields }),
    )

  /** A step or a time of day, from a moment. A date alone keeps the time, which reading it afresh would not. */
  const modified = (call: Call, { instant, zone }: Moment, text: string): Moment => {
    const reading = read(text, zone, instant) ?? call.refuse('is given text that PHP cannot read')
    const { found } = reading
    return found.zone || ((found.day ?? found.month ?? found.year) !== undefined && found.hour === undefined)
      ? call.refuse()
      : reading
  }
  const shifting =
    (sign: number) =>
    (call: Call, moment: Moment): Moment => {
      const interval = stateOf<Interval>(call, 0, 'DateInterval')
      return modified(
        call,
        moment,
        INTERVAL_UNITS.map((unit) => `${sign > 0 ? '+' : '-'}${interval[unit]} ${unit}`).join(' '),
      )
    }
  const setting =
    (...fields: string[]) =>
    (call: Call, { instant, zone }: Moment): Moment => ({
      zone,
      instant: {
        seconds: fromWall(
          zone,
          instant,
          Object.fromEntries(fields.map((field, index) => [field, call.atMost(3).number(index)])),
        ),
        micros: fields.includes('hour') ? 0 : instant.micros,
      },
    })
  const CHANGES: Record<string, (call: Call, moment: Moment) => Moment> = {
    modify: (call, moment) => modified(call, moment, call.text(0)),
    add: shifting(1),
    sub: shifting(-1),
    settime: setting('hour', 'minute', 'second'),
    setdate: setting('year', 'month', 'day'),
    settimestamp: (call, { zone }) => ({ instant: timeAt(call, 0), zone }),
    settimezone: (call, { instant }) => ({ instant, zone: zoneAt(call, 0) }),
  }
  const momentOf = (call: Call): Moment => (call.object?.state as Moment | undefined) ?? call.refuse()
  const created = (call: Call): Moment =>
    read(call.text(0) || 'now', zoneAt(call, 1), now) ?? call.refuse('is given text that PHP cannot read')
  const dateTime = (isImmutable: boolean): NativeClass => ({
    constants: FORMATS,
    methods: {
      __construct: (call) => ((call.object!.state = created(call)), null),
      format: (call) => printPhp(call.text(0), momentOf(call).instant, momentOf(call).zone),
      gettimestamp: (call) => momentOf(call).instant.seconds,
      createfromformat(call) {
        const reading = attempt(() =>
          parsePhp(call.text(0), call.text(1), { zones, zone: zoneAt(call, 2), now: () => now }),
        )
        return reading ? made(call, call.type!.name, reading) : false
      },
      ...Object.fromEntries(
        Object.entries(CHANGES).map(([name, change]): [string, Native] => [
          name,
          (call): PhpValue => {
            const state = change(call, momentOf(call))
            if (isImmutable) return made(call, call.object!.type.name, state)
            return call.frame.run.doubt
              ? call.refuse('is called under a condition')
              : Object.assign(call.object!, { state })
          },
        ]),
      ),
    },
  })

  return {
    constants: Object.fromEntries(Object.entries(FORMATS).map(([name, pattern]) => [`DATE_${name}`, pattern])),
    functions: {
      time: () => now.seconds,
      microtime: (call) => (call.flag(0) ? now.seconds + now.micros / 1e6 : call.refuse()),
      date: (call) => printPhp(call.text(0), timeAt(call, 1), defaultZone(call)),
      gmdate: (call) => printPhp(call.text(0), timeAt(call, 1), UTC),
      strtotime: (call) =>
        call.text(0) ? (read(call.text(0), defaultZone(call), timeAt(call, 1))?.instant.seconds ?? false) : false,
      date_create: (call) => made(call, 'DateTime', created(call)),
      mktime(call) {
        const [hour, minute, second, month = 0, day, year = 0] = call.args.map((_, index) => call.number(index))
        if (call.args.length !== 6 || year <= 100) call.refuse()
        return fromWall(defaultZone(call), now, {
          hour,
          minute,
          second,
          day,
          year: year + Math.floor((month - 1) / 12),
          month: ((((month - 1) % 12) + 12) % 12) + 1,
        })
      },
    },
    classes: {
      DateTime: dateTime(false),
      DateTimeImmutable: dateTime(true),
      DateTimeInterface: { constants: FORMATS },
      DateTimeZone: { methods: { __construct: (call) => ((call.object!.state = named(call, call.text(0))), null) } },
      DateInterval: {
        methods: {
          __construct: (call) => (
            (call.object!.state = attempt(() => parseInterval(call.text(0))) ?? call.refuse()),
            null
          ),
        },
      },
    },
  }
}
