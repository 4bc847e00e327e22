<?php
// Answers questions with real PHP: one JSON object a line in, one JSON answer a line out. null stands for a failure.
// It must run on PHP 7.4 too.

function instant($value): DateTime
{
    return new DateTime(is_string($value) ? $value : "@$value", new DateTimeZone('UTC'));
}

function iso(DateTime $date): string
{
    return $date->setTimezone(new DateTimeZone('UTC'))->format('Y-m-d\TH:i:s.u\Z');
}

function constantOr($value)
{
    return is_string($value) ? constant("NumberFormatter::$value") : $value;
}

function numberFormatter(array $config, int $style, ?string $pattern = null, ?int $decimals = null): NumberFormatter
{
    $formatter = new NumberFormatter($config['locale'], $style, $pattern);
    $text = $config['numberFormatterTextOptions'] ?? [];
    if (isset($config['currencyCode'])) $text['CURRENCY_CODE'] = $config['currencyCode'];
    foreach ($text as $name => $value) $formatter->setTextAttribute(constantOr($name), $value);
    foreach ($config['numberFormatterOptions'] ?? [] as $name => $value) $formatter->setAttribute(constantOr($name), constantOr($value));
    if ($decimals !== null) {
        $formatter->setAttribute(NumberFormatter::MAX_FRACTION_DIGITS, $decimals);
        $formatter->setAttribute(NumberFormatter::MIN_FRACTION_DIGITS, $decimals);
    }
    foreach ($config['numberFormatterSymbols'] ?? [] as $name => $value) $formatter->setSymbol(constantOr($name), $value);
    return $formatter;
}

/** The PHP calls that a Yii format comes down to. */
function formatted(array $config, $value, string $name, $argument)
{
    $zone = new DateTimeZone($config['timeZone'] ?? 'UTC');
    if ($name === 'timestamp') return (new DateTime($value, new DateTimeZone($config['defaultTimeZone'])))->format('U');
    if ($name === 'relativeTime') {
        $interval = instant($value)->setTimezone($zone)->diff(instant($argument)->setTimezone($zone));
        foreach (['y' => 'year', 'm' => 'month', 'd' => 'day', 'h' => 'hour', 'i' => 'minute', 's' => 'second'] as $field => $unit) {
            if ($interval->$field < 1) continue;
            $amount = $interval->$field === 1 ? ($unit === 'hour' ? 'an hour' : "a $unit") : "{$interval->$field} {$unit}s";
            return $interval->invert ? "in $amount" : "$amount ago";
        }
        return 'just now';
    }
    if (in_array($name, ['date', 'time', 'datetime'])) {
        $style = array_search($argument, ['full', 'long', 'medium', 'short']);
        $of = fn ($other) => $style === false || $name === $other ? IntlDateFormatter::NONE : $style;
        $calendar = isset($config['calendar']) ? IntlDateFormatter::TRADITIONAL : null;
        return (new IntlDateFormatter($config['locale'], $of('time'), $of('date'), $config['timeZone'], $calendar, $style === false ? $argument : null))->format(instant($value));
    }
    if (($config['intl'] ?? true) === false) return $name === 'scientific' ? sprintf("%.{$argument}E", $value) : number_format($value, $argument);
    return numberFormatter($config, constantOr(strtoupper($name)), null, $argument)->format($value);
}

function answer(array $case)
{
    if ($case['op'] === 'message') {
        date_default_timezone_set($case['config']['timeZone']);
        $text = MessageFormatter::formatMessage($case['config']['locale'], $case['pattern'], $case['params']);
        return $text === false ? $case['pattern'] : $text;
    }
    ['config' => $config, 'value' => $value] = $case;
    if ($case['op'] === 'format') return formatted($config, $value, $case['format'][0], $case['format'][1] ?? null);
    ['op' => $op, 'dialect' => $dialect, 'pattern' => $pattern] = $case;
    if ($dialect === 'icu-number') {
        $formatter = numberFormatter($config, NumberFormatter::PATTERN_DECIMAL, $pattern);
        return $op === 'render' ? $formatter->format($value) : $formatter->parse($value);
    }
    if ($dialect === 'php') {
        $zone = new DateTimeZone($config['timeZone']);
        return $op === 'render' ? instant($value)->setTimezone($zone)->format($pattern) : iso(DateTime::createFromFormat($pattern, $value, $zone));
    }
    $formatter = new IntlDateFormatter($config['locale'], IntlDateFormatter::NONE, IntlDateFormatter::NONE, $config['timeZone'], null, $pattern);
    if ($op === 'render') return $formatter->format(instant($value));
    $lenient = $case['lenient'] ?? false;
    $formatter->setLenient($lenient);
    $used = 0;
    $seconds = $formatter->parse($value, $used);
    $length = preg_match_all('/./su', $value) + preg_match_all('/[\x{10000}-\x{10FFFF}]/u', $value);
    return $seconds === false || (!$lenient && $used < $length) ? null : iso(instant($seconds));
}

foreach (file(defined('QUESTIONS') ? QUESTIONS : 'php://stdin') as $line) {
    try {
        $answer = @answer(json_decode($line, true));
    } catch (Throwable $error) {
        $answer = null;
    }
    echo json_encode($answer === false ? null : $answer, JSON_INVALID_UTF8_SUBSTITUTE | JSON_PARTIAL_OUTPUT_ON_ERROR), "\n";
}
