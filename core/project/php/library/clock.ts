/** PHP's functions and classes of dates, answered by the engine's own `date()` and `new DateTime()`. */
import { secondsFromWall, wallFromSeconds, type Instant } from '../../../dates/civil.ts'
import { readFreeForm } from '../../../dates/free-form/read.ts'
import { parseInterval, type Interval } from '../../../dates/php/interval.ts'
import { parsePhp } from '../../../dates/php/parse.ts'
import { printPhp } from '../../../dates/php/print.ts'
import type { Reading } from '../../../dates/php/time.ts'
import { phpWallToUtc, UTC, type PhpZones } from '../../../dates/zones/php-zones.ts'
import type { Zone } from '../../../dates/zones/zone.ts'
import { DATE_CONSTANTS } from '../../../patterns/php-constants.ts'
import { attempt } from '../../../support/errors.ts'
import { blankObject } from '../runtime/members.ts'
import type { Call, Library, Native, NativeClass } from '../runtime/native.ts'
import { PhpObject, type PhpValue } from '../values/values.ts'

/** The state of a `DateTime`. */
type Moment = Pick<Reading, 'instant' | 'zone'>
type WallFields = Partial<ReturnType<typeof wallFromSeconds>>

const UNREADABLE = 'is given text that PHP cannot read'
const MICROS_PER_SECOND = 1e6
/** `mktime()` maps the years 0 to 100 onto 1970 to 2069, which is not implemented. */
const LAST_SHORT_YEAR = 100

/** The state of the argument at this index, which must be an object of the named class. */
function stateAt<State>(call: Call, index: number, className: string): State {
  const object = call.value(index)
  if (!(object instanceof PhpObject) || !object.type.is(className) || !object.state) call.giveUp()
  return object.state as State
}

const momentOf = (call: Call): Moment => (call.object?.state as Moment | undefined) ?? call.giveUp()

function objectWith(call: Call, className: string, state: Moment): PhpObject {
  const object = blankObject(call.frame, call.node, call.frame.run.classOf(className))
  object.state = state
  return object
}

function constructorOf(makeState: (call: Call) => unknown): Native {
  return (call) => {
    call.object!.state = makeState(call)
    return null
  }
}

/** The Unix time of a moment after some fields of its wall clock are replaced. */
function replaceFields({ instant, zone }: Moment, fields: WallFields): number {
  const wall = wallFromSeconds(instant.seconds + zone.periodAt(instant.seconds).offset)
  return phpWallToUtc(zone, secondsFromWall({ ...wall, ...fields }))
}

function setTime(call: Call, moment: Moment): Moment {
  call.atMost(3)
  const seconds = replaceFields(moment, { hour: call.number(0), minute: call.number(1), second: call.number(2) })
  return { instant: { seconds, micros: 0 }, zone: moment.zone }
}

function setDate(call: Call, moment: Moment): Moment {
  call.atMost(3)
  const seconds = replaceFields(moment, { year: call.number(0), month: call.number(1), day: call.number(2) })
  return { instant: { seconds, micros: moment.instant.micros }, zone: moment.zone }
}

/** Reads the arguments of calls against one fixed "now" and the zones of one server. */
class Clock {
  constructor(
    private readonly zones: PhpZones,
    private readonly now: Instant,
    private readonly serverZone: (call: Call) => string,
  ) {}

  zoneNamed(call: Call, name: string): Zone {
    return attempt(() => this.zones.get(name)) ?? call.giveUp(`knows no zone ${name}`)
  }

  defaultZone(call: Call): Zone {
    const name = call.frame.run.settings.get('timeZone') ?? this.serverZone(call)
    return this.zoneNamed(call, String(call.scalar(name)))
  }

  zoneAt(call: Call, index: number): Zone {
    return call.args[index] ? stateAt(call, index, 'DateTimeZone') : this.defaultZone(call)
  }

  timestampAt(call: Call, index: number): Instant {
    return { seconds: Math.trunc(call.number(index, this.now.seconds)), micros: 0 }
  }

  private read(text: string, zone: Zone, base: Instant): Reading | undefined {
    return attempt(() => readFreeForm(text, { zones: this.zones, zone, now: () => base }))
  }

  /** Mirrors `new DateTime($text, $zone)`. */
  create(call: Call): Moment {
    return this.read(call.text(0) || 'now', this.zoneAt(call, 1), this.now) ?? call.giveUp(UNREADABLE)
  }

  createFromFormat(call: Call): PhpValue {
    const format = call.text(0)
    const text = call.text(1)
    const context = { zones: this.zones, zone: this.zoneAt(call, 2), now: () => this.now }
    const reading = attempt(() => parsePhp(format, text, context))
    return reading ? objectWith(call, call.type!.name, reading) : false
  }

  /** Mirrors `DateTime::modify()`, by reading the text with the moment as "now". */
  modify(call: Call, { instant, zone }: Moment, text: string): Moment {
    const reading = this.read(text, zone, instant) ?? call.giveUp(UNREADABLE)
    // That shortcut fails for text with a zone, and for a date without a time, where `modify()` keeps the time of day.
    const { parsedFields } = reading
    const hasDate = (parsedFields.day ?? parsedFields.month ?? parsedFields.year) !== undefined
    if (parsedFields.zone || (hasDate && parsedFields.hour === undefined)) call.giveUp()
    return reading
  }

  /** Mirrors `DateTime::add()` and `DateTime::sub()`. */
  shift(call: Call, moment: Moment, sign: '+' | '-'): Moment {
    const interval = stateAt<Interval>(call, 0, 'DateInterval')
    const { year, month, day, hour, minute, second } = interval
    const dateSteps = `${sign}${year} year ${sign}${month} month ${sign}${day} day`
    const hasDate = year + month + day > 0
    const { instant, zone } = hasDate ? this.modify(call, moment, dateSteps) : moment
    // Hours, minutes and seconds are time that passes, whatever the wall clock does meanwhile.
    const elapsed = hour * 3600 + minute * 60 + second
    return { instant: { ...instant, seconds: instant.seconds + (sign === '+' ? elapsed : -elapsed) }, zone }
  }

  strtotime(call: Call): number | false {
    const text = call.text(0)
    if (text === '') return false
    return this.read(text, this.defaultZone(call), this.timestampAt(call, 1))?.instant.seconds ?? false
  }

  mktime(call: Call): number {
    const [hour, minute, second, month = 0, day, year = 0] = call.args.map((_, index) => call.number(index))
    if (call.args.length !== 6 || year <= LAST_SHORT_YEAR) call.giveUp()
    // A month outside 1 to 12 carries into the year.
    const carriedYears = Math.floor((month - 1) / 12)
    const fields = { year: year + carriedYears, month: month - carriedYears * 12, day, hour, minute, second }
    return replaceFields({ instant: this.now, zone: this.defaultZone(call) }, fields)
  }
}

function dateTimeClass(clock: Clock, { isImmutable }: { isImmutable: boolean }): NativeClass {
  /** Makes a method that changes its object, or gives a changed copy if the class is immutable. */
  function changing(change: (call: Call, moment: Moment) => Moment): Native {
    return (call) => {
      const state = change(call, momentOf(call))
      const object = call.object!
      if (isImmutable) return objectWith(call, object.type.name, state)
      if (call.frame.run.doubt) call.giveUp('is called under a condition')
      object.state = state
      return object
    }
  }

  return {
    constants: DATE_CONSTANTS,
    methods: {
      __construct: constructorOf((call) => clock.create(call)),
      createfromformat: (call) => clock.createFromFormat(call),
      format: (call) => printPhp(call.text(0), momentOf(call).instant, momentOf(call).zone),
      gettimestamp: (call) => momentOf(call).instant.seconds,
      modify: changing((call, moment) => clock.modify(call, moment, call.text(0))),
      add: changing((call, moment) => clock.shift(call, moment, '+')),
      sub: changing((call, moment) => clock.shift(call, moment, '-')),
      settime: changing(setTime),
      setdate: changing(setDate),
      settimestamp: changing((call, { zone }) => ({ instant: clock.timestampAt(call, 0), zone })),
      settimezone: changing((call, { instant }) => ({ instant, zone: clock.zoneAt(call, 0) })),
    },
  }
}

/** `serverZone` is asked only once the source needs a zone and has set none. */
export function clockLibrary(zones: PhpZones, now: Instant, serverZone: (call: Call) => string): Library {
  const clock = new Clock(zones, now, serverZone)
  const intervalOf = (call: Call): Interval => attempt(() => parseInterval(call.text(0))) ?? call.giveUp()
  return {
    constants: Object.fromEntries(Object.entries(DATE_CONSTANTS).map(([name, pattern]) => [`DATE_${name}`, pattern])),
    functions: {
      time: () => now.seconds,
      microtime: (call) => (call.flag(0) ? now.seconds + now.micros / MICROS_PER_SECOND : call.giveUp()),
      date: (call) => printPhp(call.text(0), clock.timestampAt(call, 1), clock.defaultZone(call)),
      gmdate: (call) => printPhp(call.text(0), clock.timestampAt(call, 1), UTC),
      strtotime: (call) => clock.strtotime(call),
      mktime: (call) => clock.mktime(call),
      date_create: (call) => objectWith(call, 'DateTime', clock.create(call)),
    },
    classes: {
      DateTime: dateTimeClass(clock, { isImmutable: false }),
      DateTimeImmutable: dateTimeClass(clock, { isImmutable: true }),
      DateTimeInterface: { constants: DATE_CONSTANTS },
      DateTimeZone: { methods: { __construct: constructorOf((call) => clock.zoneNamed(call, call.text(0))) } },
      DateInterval: { methods: { __construct: constructorOf(intervalOf) } },
    },
  }
}
