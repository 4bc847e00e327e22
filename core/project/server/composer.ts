/** What `composer.json` tells of the server. It says what a project needs, not what it has, so it only fills gaps. */
import { isRecord } from '../../support/names.ts'
import { factOf, type Facts } from './facts.ts'

/** The constraints that allow one minor version: `8.2.*`, `~8.2.0`, and an exact version such as `8.2.1` or `8.2`. */
const ONE_MINOR = /^(?:~(\d+\.\d+)\.\d+|=?v?(\d+\.\d+)(?:\.(?:\d+|\*|x))?)$/

/** A range such as `>=8.2 <8.3`. */
const RANGE = /^>=\s*(\d+)\.(\d+)(?:\.\d+)?[\s,]+<\s*(\d+)\.(\d+)(?:\.0)?$/

function onlyMinorOf(constraint: string): string | undefined {
  const [, tilde, exact] = ONE_MINOR.exec(constraint) ?? []
  if (tilde ?? exact) return tilde ?? exact
  const [, major, minor, endMajor, endMinor] = RANGE.exec(constraint) ?? []
  const isOneMinor = major !== undefined && major === endMajor && Number(minor) + 1 === Number(endMinor)
  return isOneMinor ? `${major}.${minor}` : undefined
}

function valueAt(json: unknown, ...keys: string[]): unknown {
  return keys.reduce((parent, key) => (isRecord(parent) ? parent[key] : undefined), json)
}

export function composerFacts(json: unknown): Facts {
  const platform = /^\d+\.\d+/.exec(String(valueAt(json, 'config', 'platform', 'php')))?.[0]
  const required = onlyMinorOf(String(valueAt(json, 'require', 'php')).trim())
  const needsIntl = valueAt(json, 'require', 'ext-intl') !== undefined
  return {
    php:
      factOf(platform, 'composer.json: config.platform.php, which is often only the oldest version allowed') ??
      factOf(required, 'composer.json: require.php'),
    intl: needsIntl ? { value: true, source: 'composer.json: require.ext-intl' } : undefined,
  }
}
