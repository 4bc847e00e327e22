<?php
// Answers Formatlab's cases with PHP's own functions. It must run on PHP 7.4 too.
// `php-script.ts` appends the call of main().

/** Answers a case. The answer is null if PHP refuses the case. */
function main(array $case)
{
    try {
        $answer = @answer($case);
    } catch (Throwable $error) {
        return null;
    }
    return $answer === false ? null : $answer;
}

function answer(array $case)
{
    switch ($case['op']) {
        case 'render':
            return render($case);
        case 'parse':
            return parse($case);
        case 'format':
            return format($case);
        case 'message':
            return message($case);
    }
}

function render(array $case)
{
    ['dialect' => $dialect, 'pattern' => $pattern, 'config' => $config, 'value' => $value] = $case;
    if ($dialect === 'icu-number') {
        return numberFormatter($config, NumberFormatter::PATTERN_DECIMAL, $pattern)->format($value);
    }
    if ($dialect === 'icu') {
        return dateFormatter($config, $pattern)->format(dateAt($value));
    }
    if ($dialect === 'interval') {
        return intervalOf($value, new DateTimeZone($config['timeZone']))->format($pattern);
    }
    return dateAt($value, $config['timeZone'])->format($pattern);
}

/** The value is a period, as text or as `{"$interval": …}`, or two dates with ` / ` between them. */
function intervalOf($value, DateTimeZone $zone): DateInterval
{
    if (is_array($value)) {
        $interval = new DateInterval($value['$interval']);
        $interval->invert = (int) $value['invert'];
        return $interval;
    }
    $dates = explode(' / ', $value);
    if (count($dates) === 1) {
        return new DateInterval($value);
    }
    return (new DateTime($dates[0], $zone))->diff(new DateTime($dates[1], $zone));
}

function parse(array $case)
{
    ['dialect' => $dialect, 'pattern' => $pattern, 'config' => $config, 'value' => $text] = $case;
    if ($dialect === 'icu-number') {
        return numberFormatter($config, NumberFormatter::PATTERN_DECIMAL, $pattern)->parse($text);
    }
    if ($dialect === 'icu') {
        return parseIcuDate(dateFormatter($config, $pattern), $text, $case['lenient'] ?? false);
    }
    $date = DateTime::createFromFormat($pattern, $text, new DateTimeZone($config['timeZone']));
    return $date === false ? null : isoText($date);
}

/** Makes the calls that a format of Yii's formatter comes down to. */
function format(array $case)
{
    ['config' => $config, 'value' => $value] = $case;
    $name = $case['format'][0];
    $argument = $case['format'][1] ?? null;
    if ($name === 'timestamp') {
        $date = new DateTime($value, new DateTimeZone($config['defaultTimeZone']));
        return $date->format('U');
    }
    if ($name === 'relativeTime') {
        $interval = dateAt($value, $config['timeZone'])->diff(dateAt($argument, $config['timeZone']));
        return relativeTime($interval);
    }
    if (in_array($name, ['date', 'time', 'datetime'], true)) {
        return styledDateFormatter($config, $name, $argument)->format(dateAt($value));
    }
    if (($config['intl'] ?? true) === false) {
        return $name === 'scientific' ? sprintf("%.{$argument}E", $value) : number_format($value, $argument);
    }
    return numberFormatter($config, numberConstant(strtoupper($name)), null, $argument)->format($value);
}

/** Like Yii, this gives the message as it is if ICU refuses it. */
function message(array $case): string
{
    ['config' => $config, 'pattern' => $pattern, 'params' => $params] = $case;
    date_default_timezone_set($config['timeZone']);
    $text = MessageFormatter::formatMessage($config['locale'], $pattern, $params);
    return $text === false ? $pattern : $text;
}

function dateAt($timestamp, string $zone = 'UTC'): DateTime
{
    $date = new DateTime("@$timestamp", new DateTimeZone('UTC'));
    return $date->setTimezone(new DateTimeZone($zone));
}

function isoText(DateTime $date): string
{
    return $date->setTimezone(new DateTimeZone('UTC'))->format('Y-m-d\TH:i:s.u\Z');
}

/** Words an interval by its largest unit, as Yii does in English. */
function relativeTime(DateInterval $interval): string
{
    $units = ['y' => 'year', 'm' => 'month', 'd' => 'day', 'h' => 'hour', 'i' => 'minute', 's' => 'second'];
    foreach ($units as $field => $unit) {
        $count = $interval->$field;
        if ($count < 1) {
            continue;
        }
        $article = $unit === 'hour' ? 'an' : 'a';
        $amount = $count === 1 ? "$article $unit" : "$count {$unit}s";
        return $interval->invert ? "in $amount" : "$amount ago";
    }
    return 'just now';
}

function dateFormatter(array $config, string $pattern): IntlDateFormatter
{
    $none = IntlDateFormatter::NONE;
    return new IntlDateFormatter($config['locale'], $none, $none, $config['timeZone'], calendarOf($config), $pattern);
}

/** `$name` is `date`, `time` or `datetime`. `$format` is a style, such as `long`, or a pattern. */
function styledDateFormatter(array $config, string $name, string $format): IntlDateFormatter
{
    if (!in_array($format, ['short', 'medium', 'long', 'full'], true)) {
        return dateFormatter($config, $format);
    }
    $style = constant('IntlDateFormatter::' . strtoupper($format));
    $dateStyle = $name === 'time' ? IntlDateFormatter::NONE : $style;
    $timeStyle = $name === 'date' ? IntlDateFormatter::NONE : $style;
    return new IntlDateFormatter($config['locale'], $dateStyle, $timeStyle, $config['timeZone'], calendarOf($config));
}

function calendarOf(array $config): ?int
{
    return isset($config['calendar']) ? IntlDateFormatter::TRADITIONAL : null;
}

/** A strict parse counts only if it reads the whole text. */
function parseIcuDate(IntlDateFormatter $formatter, string $text, bool $lenient): ?string
{
    $formatter->setLenient($lenient);
    $end = 0;
    $timestamp = $formatter->parse($text, $end);
    if ($timestamp === false) {
        return null;
    }
    $length = parseOffsetIsInBytes() ? strlen($text) : utf16Length($text);
    if (!$lenient && $end < $length) {
        return null;
    }
    return isoText(dateAt($timestamp));
}

/** Newer patch releases report the end of a parse in bytes, and older ones in UTF-16 code units. */
function parseOffsetIsInBytes(): bool
{
    static $isInBytes = null;
    if ($isInBytes === null) {
        $end = 0;
        dateFormatter(['locale' => 'en', 'timeZone' => 'UTC'], 'é y')->parse('é 2024', $end);
        $isInBytes = $end === strlen('é 2024');
    }
    return $isInBytes;
}

/** This does without mbstring, which a server may lack. A character past U+FFFF takes two code units. */
function utf16Length(string $text): int
{
    return preg_match_all('/./su', $text) + preg_match_all('/[\x{10000}-\x{10FFFF}]/u', $text);
}

function numberConstant(string $name): int
{
    return constant("NumberFormatter::$name");
}

/** Applies the settings in the order in which Yii does, since a later one can undo an earlier one. */
function numberFormatter(array $config, int $style, ?string $pattern, ?int $decimals = null): NumberFormatter
{
    $formatter = new NumberFormatter($config['locale'], $style, $pattern);
    $textAttributes = $config['numberFormatterTextOptions'] ?? [];
    if (isset($config['currencyCode'])) {
        $textAttributes['CURRENCY_CODE'] = $config['currencyCode'];
    }
    foreach ($textAttributes as $name => $value) {
        $formatter->setTextAttribute(numberConstant($name), $value);
    }
    foreach ($config['numberFormatterOptions'] ?? [] as $name => $value) {
        $formatter->setAttribute(numberConstant($name), $value);
    }
    if ($decimals !== null) {
        $formatter->setAttribute(NumberFormatter::MAX_FRACTION_DIGITS, $decimals);
        $formatter->setAttribute(NumberFormatter::MIN_FRACTION_DIGITS, $decimals);
    }
    foreach ($config['numberFormatterSymbols'] ?? [] as $name => $value) {
        $formatter->setSymbol(numberConstant($name), $value);
    }
    return $formatter;
}
