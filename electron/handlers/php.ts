/** Asks the user's own PHP. The script is fixed, and the case reaches it as JSON on stdin. */
import { FormatlabError } from '../../core/index.ts'
import type { Handlers, Responses } from '../contract.ts'
import { findPhp, runPhpScript } from './php-binary.ts'

const SCRIPT = String.raw`
$case = json_decode(stream_get_contents(STDIN), true);
$reply = ['version' => PHP_VERSION, 'icu' => extension_loaded('intl') ? INTL_ICU_VERSION : null, 'timeZone' => date_default_timezone_get(), 'intSize' => PHP_INT_SIZE * 8];
function answer($op, $dialect, $pattern, $value, $config, $lenient) {
    if ($dialect !== 'php' && !extension_loaded('intl')) throw new Exception('This PHP has no intl extension');
    if ($dialect === 'icu-number') {
        $formatter = new NumberFormatter($config['locale'], NumberFormatter::PATTERN_DECIMAL, $pattern);
        if (isset($config['currencyCode'])) $formatter->setTextAttribute(NumberFormatter::CURRENCY_CODE, $config['currencyCode']);
        if ($op === 'render') return $formatter->format($value + 0);
        $number = $formatter->parse($value);
        return $number === false ? false : (is_finite($number) ? json_encode($number + 0) : "$number");
    }
    if ($dialect === 'php') {
        $zone = new DateTimeZone($config['timeZone']);
        if ($op === 'render') return (new DateTime($value))->setTimezone($zone)->format($pattern);
        $date = DateTime::createFromFormat($pattern, $value, $zone);
    } else {
        $calendar = isset($config['calendar']) ? IntlDateFormatter::TRADITIONAL : IntlDateFormatter::GREGORIAN;
        $formatter = new IntlDateFormatter($config['locale'], IntlDateFormatter::NONE, IntlDateFormatter::NONE, $config['timeZone'], $calendar, $pattern);
        if ($op === 'render') return $formatter->format(new DateTime($value));
        $formatter->setLenient($lenient);
        $used = 0;
        $seconds = $formatter->parse($value, $used);
        if (!$lenient && $used < preg_match_all('/./su', $value)) $seconds = false;
        $date = $seconds === false ? false : new DateTime('@' . $seconds);
    }
    return $date ? $date->setTimezone(new DateTimeZone('UTC'))->format('Y-m-d\TH:i:s.u\Z') : false;
}
function message($pattern, $params, $config) {
    if (!extension_loaded('intl')) throw new Exception('This PHP has no intl extension');
    date_default_timezone_set($config['timeZone']);
    $values = array_map(function ($value) { return is_array($value) ? new DateTime($value['$date']) : $value; }, $params);
    $text = MessageFormatter::formatMessage($config['locale'], $pattern, $values);
    return $text === false ? $pattern : $text;
}
if ($case) {
    try {
        $result = $case['op'] === 'message' ? message($case['pattern'], $case['params'], $case['config']) : answer($case['op'], $case['dialect'], $case['pattern'], $case['value'], $case['config'], !empty($case['lenient']));
        $reply += $result === false ? ['error' => 'PHP returned false'] : ['result' => $result];
    } catch (Throwable $error) {
        $reply['error'] = $error->getMessage();
    }
}
echo "\n", json_encode($reply, JSON_PARTIAL_OUTPUT_ON_ERROR);
`

async function runPhp<T>(input: unknown): Promise<T> {
  const fail = (message: string): never => {
    throw new FormatlabError('unsupported', message)
  }
  const php =
    (await findPhp()) ??
    fail('There is no php on the PATH. Formatlab does not need one; it is only for checking against your own.')
  const { stdout, stderr, isLate } = await runPhpScript(php, SCRIPT, JSON.stringify(input))
  try {
    // Start-up warnings may come first.
    return JSON.parse(stdout.trimEnd().split('\n').at(-1)!) as T
  } catch {
    return fail(
      isLate
        ? 'php did not answer within ten seconds'
        : `php did not answer: ${(stderr || stdout).trim().slice(0, 300)}`,
    )
  }
}

export const phpHandlers: Handlers<'php:describe' | 'php:ask'> = {
  'php:describe': () => runPhp<Responses['php:describe']>(null),
  'php:ask': (request) => runPhp<Responses['php:ask']>(request),
}
