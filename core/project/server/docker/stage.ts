/** A stage of a Docker build, and the changes that instructions make to what is known of it. */
import type { Candidate, FactName, Facts } from '../facts.ts'
import { describeImage, type Image } from '../images/image.ts'

export interface Stage extends Image {
  /** The variables of `ENV`, which later stages that are built on this one inherit. */
  environment: Map<string, string>
  /** The names of the files that were copied in from the project. Any of them may be a script. */
  ownFiles: Set<string>
  /** The PHP versions that the names of installed packages tell. */
  packagedVersions: Set<string>
  /** True once a repository is added whose PHP is newer than the system's. */
  hasOtherRepository?: boolean
  /**
   * The name of the group (`apk add --virtual NAME`) that `icu-data-full` was installed in, and will be removed with.
   */
  fullDataGroup?: string
  /** True once `intl.so` has been copied in from another stage, among all of its extensions. */
  hasIntlLibrary?: boolean
  /** True once the ini file that loads intl has been copied in from another stage. */
  hasIntlIni?: boolean
}

/** Starts a stage as `FROM` does, with a copy of all that is known of an image or of an earlier stage. */
export function newStageFrom(base: Image | Stage): Stage {
  return { environment: new Map(), ownFiles: new Set(), packagedVersions: new Set(), ...structuredClone(base) }
}

/** Records a fact, with the place that told it. */
export function learn<Name extends FactName>(
  stage: Stage,
  name: Name,
  value: NonNullable<Facts[Name]>['value'],
  source: string,
): void {
  Object.assign(stage.facts, { [name]: { value, source } })
}

/** Forgets a fact, and tells the user why. */
export function doubt(stage: Pick<Stage, 'facts' | 'notes'>, name: FactName, reason: string): void {
  if (stage.facts[name]) stage.notes.push(`${name} is left out because of ${reason}.`)
  stage.facts[name] = undefined
}

/** Something may have added intl. That changes nothing if it was there already. */
export function doubtThatIntlIsMissing(stage: Stage, reason: string): void {
  if (stage.facts.intl?.value === false) doubt(stage, 'intl', reason)
}

/** Something may have added the locales that Alpine leaves out. */
export function doubtThatDataIsEnglish(stage: Stage, reason: string): void {
  if (stage.facts.icuData?.value === 'en') doubt(stage, 'icuData', reason)
}

/**
 * The words of a command or a setting that bear on intl, such as `docker-php-ext-install intl` or `PHP_DISMOD=intl`.
 */
const TOUCHES_INTL = /(ext-install|ext-enable|install-php-extensions|PHP_DISMOD).*\bintl\b|\bphp[\d.]*-intl\b/s

/**
 * Forgets whether there is intl if `text` may change that after the build, as a container's command or an `ONBUILD`
 * can.
 */
export function doubtIfTouchingIntl(stage: Pick<Stage, 'facts' | 'notes'>, text: string, place: string): void {
  const turnsOff = text.includes('PHP_DISMOD')
  // Turning intl off matters only where it is on, and adding it only where it is missing.
  const couldChange = stage.facts.intl?.value === turnsOff
  if (couldChange && TOUCHES_INTL.test(text)) doubt(stage, 'intl', `${place}, which may change it later`)
}

/** The stage as a server, if anything is known to have put PHP into it. */
export function candidateOf({ phpFrom, facts, notes, packagedVersions, isFallback }: Stage): Candidate | undefined {
  const hasPhp = phpFrom === 'compiled' || packagedVersions.size > 0 || Boolean(facts.php ?? facts.intl)
  return hasPhp ? { facts, notes, isFallback } : undefined
}

/** The server of an image that is run as it is, if the image is known to have PHP. `place` is where it is named. */
export function serverOfImage(imageName: string, place?: string): Candidate | undefined {
  const image = describeImage(imageName, place)
  return candidateOf(newStageFrom(image))
}
