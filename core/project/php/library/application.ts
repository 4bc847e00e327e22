/** Yii's application, as far as an entry script makes it, changes it and starts it. */
import { blankObject } from '../runtime/members.ts'
import type { Call, Library } from '../runtime/native.ts'
import type { Run } from '../runtime/run.ts'
import { PhpArray, PhpObject, shared, valueAtPath, type PhpValue, type Unknown } from '../values/values.ts'
import { setGlobal } from './system.ts'
import { service } from './yii.ts'

/** A component that the script has asked the application for. */
interface UsedComponent {
  /** An object that takes the script's changes. */
  standIn: PhpObject
  /** The properties that the component started with. */
  before: PhpArray
  /** The application's language at the moment when the component was made. */
  languageAtCreation: PhpValue | undefined
}

/** An application that a script has made. It is thrown to end the run when the application starts. */
export class ApplicationMade {
  /** The components that the script has replaced. */
  readonly replaced = new PhpArray()
  readonly used = new Map<string, UsedComponent>()
  /** The properties that its class declares. */
  readonly defaults: PhpArray

  constructor(
    readonly config: PhpValue,
    readonly application: PhpObject,
    /** The unknown condition under which it is made, if there is one. */
    readonly doubt: Unknown | undefined,
  ) {
    this.defaults = application.properties.copy()
  }
}

const applications = new WeakMap<Run, ApplicationMade>()

/** The application that a run has made so far. */
export const applicationOf = (run: Run): ApplicationMade | undefined => applications.get(run)

const currentApplication = (call: Call): ApplicationMade => applicationOf(call.frame.run) ?? call.giveUp()

function construct({ args, object, frame: { run } }: Call): null {
  const made = new ApplicationMade(args[0] ?? null, object!, run.doubt)
  // If `new Application` is under an unknown condition, later code may not apply to it, so the run ends here.
  if (run.doubt) throw made
  applications.set(run, made)
  // The config's zone overrides one that was set before this point, but not one that is set after it.
  const zone = run.settings.get('timeZone')
  if (zone !== undefined) run.settings.put('earlierTimeZone', zone, run.settings.places?.get('timeZone'))
  run.settings.remove('timeZone')
  return null
}

function startUsing({ frame, node }: Call, made: ApplicationMade, config: PhpValue | undefined): UsedComponent {
  const standIn = blankObject(frame, node, frame.run.classOf('stdClass'))
  if (config instanceof PhpArray) {
    for (const [key, value] of config) standIn.properties.put(key, shared(value))
  }
  return { standIn, before: standIn.properties.copy(), languageAtCreation: made.application.properties.get('language') }
}

/** Mirrors `ServiceLocator::get()`. A name that is no component may be a setting, as in `Yii::$app->params`. */
function component(call: Call): PhpValue {
  const made = applicationOf(call.frame.run)
  const name = call.text(0)
  const unknown = call.frame.unknown(call.node, `Yii::$app->${name} is known only when the application runs`)
  if (!made) return unknown
  const config = made.replaced.get(name) ?? valueAtPath(made.config, 'components', name)
  if (config === undefined) {
    const setting = valueAtPath(made.config, name)
    if (setting !== undefined) return shared(setting)
    // Every application has a formatter, even if its config names none.
    if (name !== 'formatter') return unknown
  }
  const used = made.used.get(name) ?? startUsing(call, made, config)
  made.used.set(name, used)
  return used.standIn
}

/** Mirrors `ServiceLocator::set()`. */
function replace(call: Call, name: string, definition: PhpValue): null {
  const made = currentApplication(call)
  made.used.delete(name)
  setGlobal(call, made.replaced, name, definition)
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
        settimezone: (call) => setGlobal(call, call.frame.run.settings, 'timeZone', call.args[0] ?? null),
        // Event handlers run only during a request, so they are ignored.
        on: () => null,
        run(call) {
          throw currentApplication(call)
        },
      },
    },
    'yii\\web\\Application': { parent: APPLICATION },
    'yii\\console\\Application': { parent: APPLICATION },
  },
}
