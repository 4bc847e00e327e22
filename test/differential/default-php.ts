import { spawnSync } from 'node:child_process'

const PRINT_VERSIONS = 'echo PHP_MAJOR_VERSION, ".", PHP_MINOR_VERSION, " ", INTL_ICU_VERSION;'
const { stdout } = spawnSync('php', ['-r', PRINT_VERSIONS], { encoding: 'utf8' })

/** Whether `php` on the PATH is the server that Formatlab predicts by default: PHP 8.2 with intl on ICU 72. */
export const hasPhp = /^8\.2 72\./.test(stdout ?? '')
