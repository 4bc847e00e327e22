/** The functions and classes of PHP and Yii that the interpreter knows without their source. */
import type { Library } from '../runtime/native.ts'
import { APPLICATIONS } from './application.ts'
import { ARRAYS } from './arrays.ts'
import { BYTES } from './bytes.ts'
import { SERIALIZATION } from './json.ts'
import { NUMBERS } from './numbers.ts'
import { SYSTEM } from './system.ts'
import { TEXT } from './text.ts'
import { YII } from './yii.ts'

/** The parts of the library that give the same answer at any time. Fixtures add the clock and random values. */
export const PURE: Library[] = [ARRAYS, TEXT, NUMBERS, BYTES, SERIALIZATION, SYSTEM, YII, APPLICATIONS]
