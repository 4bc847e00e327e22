/** Asks the user's own PHP. The script is fixed, and the case reaches it as JSON on stdin. */
import type { Handlers, Responses } from '../contract.ts'
import { findPhp, runPhpScript } from '../programs/php.ts'

const SCRIPT = String.raw`
function requireIntl() {
    if (!extension_loaded('intl')) throw new Exception('This PHP has no intl extension');
}

function instant($date) {
    if (!$date) return false;
    return $date->setTimezone(new DateTimeZone('UTC'))->format('Y-m-d\TH:i:s.u\Z');
}

function phpDate($case, $config) {
    $zone = new DateTimeZone($config['timeZone']);
    if ($case['op'] === 'render') return (new DateTime($case['value']))->setTimezone($zone)->format($case['pattern']);
    return instant(DateTime::createFromFormat($case['pattern'], $case['value'], $zone));
}

function icuDate($case, $config) {
    requireIntl();
    $calendar = isset($config['calendar']) ? IntlDateFormatter::TRADITIONAL : IntlDateFormatter::GREGORIAN;
    $none = IntlDateFormatter::NONE;
    $formatter = new IntlDateFormatter($config['locale'], $none, $none, $config['timeZone'], $calendar, $case['pattern']);
    if ($case['op'] === 'render') return $formatter->format(new DateTime($case['value']));

    $lenient = !empty($case['lenient']);
    $formatter->setLenient($lenient);
    $used = 0;
    $seconds = $formatter->parse($case['value'], $used);
    $hasTextLeft = $used < preg_match_all('/./su', $case['value']);
    if ($seconds === false || ($hasTextLeft && !$lenient)) return false;
    return instant(new DateTime('@' . $seconds));
}

function icuNumber($case, $config) {
    requireIntl();
    $formatter = new NumberFormatter($config['locale'], NumberFormatter::PATTERN_DECIMAL, $case['pattern']);
    if (isset($config['currencyCode'])) {
        $formatter->setTextAttribute(NumberFormatter::CURRENCY_CODE, $config['currencyCode']);
    }
    if ($case['op'] === 'render') return $formatter->format($case['value'] + 0);
    $number = $formatter->parse($case['value']);
    if ($number === false) return false;
    return is_finite($number) ? json_encode($number + 0) : "$number";
}

function message($case, $config) {
    requireIntl();
    date_default_timezone_set($config['timeZone']);
    $values = [];
    foreach ($case['params'] as $value) $values[] = is_array($value) ? new DateTime($value['$date']) : $value;
    $text = MessageFormatter::formatMessage($config['locale'], $case['pattern'], $values);
    return $text === false ? $case['pattern'] : $text;
}

function answer($case) {
    if ($case['op'] === 'message') return message($case, $case['config']);
    if ($case['dialect'] === 'php') return phpDate($case, $case['config']);
    if ($case['dialect'] === 'icu-number') return icuNumber($case, $case['config']);
    return icuDate($case, $case['config']);
}

$reply = [
    'version' => PHP_VERSION,
    'icu' => extension_loaded('intl') ? INTL_ICU_VERSION : null,
    'timeZone' => date_default_timezone_get(),
    'intSize' => PHP_INT_SIZE * 8,
];
$case = json_decode(stream_get_contents(STDIN), true);
if ($case) {
    try {
        $result = answer($case);
        $reply += $result === false ? ['error' => 'PHP returned false'] : ['result' => $result];
    } catch (Throwable $error) {
        $reply['error'] = $error->getMessage();
    }
}
echo "\n", json_encode($reply, JSON_PARTIAL_OUTPUT_ON_ERROR);
`

const MAX_QUOTED_OUTPUT = 300

async function runPhp<T>(input: unknown): Promise<T> {
  const php = await findPhp()
  if (php === undefined) {
    throw new Error(
      'There is no php on the PATH. Formatlab does not need one; it is only for checking against your own.',
    )
  }
  const { stdout, stderr, hasTimedOut } = await runPhpScript(php, SCRIPT, JSON.stringify(input))
  // The reply is the last line, since PHP may print warnings as it starts.
  const lastLine = stdout.trimEnd().split('\n').at(-1)!
  try {
    return JSON.parse(lastLine) as T
  } catch {
    if (hasTimedOut) throw new Error('php did not answer within ten seconds')
    throw new Error(`php did not answer: ${(stderr || stdout).trim().slice(0, MAX_QUOTED_OUTPUT)}`)
  }
}

export const phpHandlers: Handlers<'php:describe' | 'php:ask'> = {
  'php:describe': () => runPhp<Responses['php:describe']>(null),
  'php:ask': (request) => runPhp<Responses['php:ask']>(request),
}
