/** Yii's application, as far as an entry script makes it, changes it and starts it. */
import { blankObject } from '../members.ts'
import type { Call, Library, Native } from '../native.ts'
import type { Run } from '../run.ts'
import { PhpArray, PhpObject, shared, under, type PhpValue, type Unknown } from '../values.ts'
import { keep } from './system.ts'
import { service } from './yii.ts'

/** An application that a script has made. It is thrown to end the reading when the application starts. */
export class ApplicationMade {
  /** The components that the script has replaced. */
  readonly replaced = new PhpArray()
  /** For each component that the script has asked for: an object that takes its changes, and how it began. */
  readonly used = new Map<string, { standIn: PhpObject; before: PhpArray; languageThen: PhpValue | undefined }>()
  /** The properties that its class declares. */
  readonly defaults: PhpArray

  constructor(
    readonly config: PhpValue,
    readonly application: PhpObject,
    readonly doubt: Unknown | undefined,
  ) {
    this.defaults = application.properties.copy()
  }
}

const applications = new WeakMap<Run, ApplicationMade>()

/** The application that a reading has made so far. */
export const applicationOf = (run: Run): ApplicationMade | undefined => applications.get(run)

const madeIn = (call: Call): ApplicationMade => applicationOf(call.frame.run) ?? call.refuse()

const construct: Native = ({ args, object, frame: { run } }) => {
  const made = new ApplicationMade(args[0] ?? null, object!, run.doubt)
  // What follows an application that may not be made at all says nothing sure of it.
  if (run.doubt) throw made
  applications.set(run, made)
  const zone = run.settings.get('timeZone')
  if (zone !== undefined) run.settings.put('earlierTimeZone', zone, run.settings.places?.get('timeZone'))
  run.settings.remove('timeZone')
  return null
}

/** As `ServiceLocator::get()`. */
const component: Native = (call) => {
  const made = applicationOf(call.frame.run)
  const name = call.text(0)
  const unknown = call.frame.unknown(call.node, `Yii::$app->${name} is known only when the application runs`)
  if (!made) return unknown
  const config = made.replaced.get(name) ?? under(made.config, 'components', name)
  const setting = config === undefined ? under(made.config, name) : undefined
  if (setting !== undefined) return shared(setting)
  if (config === undefined && name !== 'formatter') return unknown
  if (!made.used.has(name)) {
    const standIn = blankObject(call.frame, call.node, call.frame.run.classOf('stdClass'))
    for (const [key, value] of config instanceof PhpArray ? config : []) standIn.properties.put(key, shared(value))
    const languageThen = made.application.properties.get('language')
    made.used.set(name, { standIn, before: standIn.properties.copy(), languageThen })
  }
  return made.used.get(name)!.standIn
}

function replace(call: Call, name: string, definition: PhpValue): null {
  const made = madeIn(call)
  made.used.delete(name)
  keep(call, made.replaced, name, definition)
  return null
}

const APPLICATION = 'yii\\base\\Application'

/** The part of the library that is Yii's application. */
export const APPLICATIONS: Library = {
  classes: {
    Yii: { methods: { $app: (call) => applicationOf(call.frame.run)?.application ?? service(APPLICATION)(call) } },
    [APPLICATION]: {
      constants: {
        EVENT_BEFORE_REQUEST: 'beforeRequest',
        EVENT_AFTER_REQUEST: 'afterRequest',
        EVENT_BEFORE_ACTION: 'beforeAction',
        EVENT_AFTER_ACTION: 'afterAction',
      },
      methods: {
        __construct: construct,
        __get: component,
        get: component,
        set: (call) => replace(call, call.text(0), call.args[1] ?? null),
        setcomponents(call) {
          for (const [name, definition] of call.array(0)) replace(call, String(name), definition)
          return null
        },
        getformatter: (call) => component(call.withArguments(['formatter'])),
        getdb: (call) => component(call.withArguments(['db'])),
        settimezone: (call) => keep(call, call.frame.run.settings, 'timeZone', call.args[0] ?? null),
        // A handler runs with a request, and what happens then is not seen.
        on: () => null,
        run(call) {
          throw madeIn(call)
        },
      },
    },
    'yii\\web\\Application': { parent: APPLICATION },
    'yii\\console\\Application': { parent: APPLICATION },
  },
}
