import type { Library } from '../native.ts'
import { APPLICATIONS } from './application.ts'
import { ARRAYS } from './arrays.ts'
import { BYTES } from './bytes.ts'
import { JSON_TEXT } from './json.ts'
import { SYSTEM } from './system.ts'
import { TEXT } from './text.ts'
import { YII } from './yii.ts'

/** What gives the same answer at any time. Fixtures add the clock and chance. */
export const PURE: Library[] = [ARRAYS, TEXT, BYTES, JSON_TEXT, SYSTEM, YII, APPLICATIONS]
