import { homedir } from 'node:os'
import { join } from 'node:path'

/** The folder in which this system's programs keep their data. */
function systemDataFolder({ APPDATA, XDG_DATA_HOME }: NodeJS.ProcessEnv): string {
  if (process.platform === 'darwin') return join(homedir(), 'Library/Application Support')
  if (process.platform === 'win32' && APPDATA) return APPDATA
  return XDG_DATA_HOME || join(homedir(), '.local/share')
}

/** Formatlab's data folder. Electron and the browser share it, so that both see the same configs and suites. */
export function homeFolder(env = process.env): string {
  return env.FORMATLAB_HOME || join(systemDataFolder(env), 'formatlab')
}
