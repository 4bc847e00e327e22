/**
 * The params that Laravel itself passes to its messages, whether or not the base language prints them. Those of the
 * validation rules are from `ReplacesAttributes` and `FormatsMessages` in
 * https://github.com/laravel/framework/tree/12.x/src/Illuminate/Validation/Concerns
 */

/** The validator passes these to the message of every rule. The last few start names such as `:second-index`. */
const OF_EVERY_RULE = ['attribute', 'input', 'index', 'position', 'ordinal', 'first', 'second', 'third']

/** For each list of params, the rules that pass it. */
const RULES_BY_PARAMS: Record<string, string> = {
  '':
    'accepted active_url alpha alpha_dash alpha_num ascii boolean confirmed current_password date declined distinct ' +
    'email exists file filled image integer ip ipv4 ipv6 json lowercase mac_address not_regex numeric present ' +
    'prohibited regex required string timezone ulid unique uploaded uppercase url uuid',
  date: 'after after_or_equal before before_or_equal date_equals',
  decimal: 'decimal',
  digits: 'digits',
  format: 'date_format',
  max: 'max max_digits',
  min: 'min min_digits',
  'min max': 'between digits_between',
  other: 'different in_array prohibited_if_accepted prohibited_if_declined prohibits required_if_accepted same',
  'other value':
    'accepted_if declined_if missing_if missing_unless present_if present_unless prohibited_if required_if',
  'other values': 'prohibited_unless required_unless',
  size: 'size',
  value: 'gt gte lt lte multiple_of',
  values:
    'doesnt_contain doesnt_end_with doesnt_start_with ends_with extensions in in_array_keys mimes mimetypes ' +
    'missing_with missing_with_all not_in present_with present_with_all required_array_keys required_with ' +
    'required_with_all required_without required_without_all starts_with',
  'width height min_width min_height max_width max_height ratio min_ratio max_ratio': 'dimensions',
}

const PARAMS_OF_RULE = new Map(
  Object.entries(RULES_BY_PARAMS).flatMap(([params, rules]) => {
    const names = params.split(' ').filter(Boolean)
    return rules.split(' ').map((rule) => [rule, names])
  }),
)

/** Matches `validation.min`, `validation.min.string` and `validation.custom.age.min`, and captures the rule. */
const RULE_KEY = /^validation\.(?:custom\..+\.)?(\w+?)(?:\.(?:array|file|numeric|string))?$/

export interface FrameworkParams {
  /** The params that belong to this message. A translation is expected to print them. */
  own: string[]
  /** The params that come with them, and that few messages print. */
  others: string[]
}

/** Gives `undefined` for a key that is not one of Laravel's own messages. */
export function frameworkParams(key: string): FrameworkParams | undefined {
  if (key === 'auth.throttle') return { own: ['seconds'], others: ['minutes'] }
  const params = PARAMS_OF_RULE.get(RULE_KEY.exec(key)?.[1] ?? '')
  return params && { own: ['attribute', ...params], others: OF_EVERY_RULE }
}

/** The params of a message that is not one of Laravel's own. Its key or its `:attribute` may show that it is a rule's. */
export function paramsOfCustomRule(key: string, sourceNames: string[]): string[] {
  return key.startsWith('validation.') || sourceNames.includes('attribute') ? OF_EVERY_RULE : []
}
