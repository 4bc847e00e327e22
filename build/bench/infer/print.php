<?php
// Prints values by hidden patterns, for the benchmark of `infer`. It reads a JSON list of jobs, and writes for each the
// list of its texts. A job has a locale and values, and says how to print them by one of the keys below.

function datePrinter(array $job): callable
{
    if (isset($job['php'])) {
        return fn ($value) => gmdate($job['php'], $value);
    }
    $styles = ['full' => 0, 'long' => 1, 'medium' => 2, 'short' => 3, 'none' => -1];
    [$date, $time] = explode(' ', $job['dateStyle'] ?? 'none none');
    $formatter = new IntlDateFormatter($job['locale'], $styles[$date], $styles[$time], 'UTC', IntlDateFormatter::GREGORIAN);
    if (isset($job['skeleton'])) {
        $generator = new IntlDatePatternGenerator($job['locale'] . '@calendar=gregorian');
        $formatter->setPattern($generator->getBestPattern($job['skeleton']));
    }
    if (isset($job['icu'])) {
        $formatter->setPattern($job['icu']);
    }
    return fn ($value) => $formatter->format($value);
}

function numberPrinter(array $job): callable
{
    $formatter = isset($job['number'])
        ? new NumberFormatter($job['locale'], NumberFormatter::PATTERN_DECIMAL, $job['number'])
        : new NumberFormatter($job['locale'], constant('NumberFormatter::' . $job['numberStyle']));
    return fn ($value) => $formatter->format($value);
}

function printerFor(array $job): callable
{
    if (isset($job['message'])) {
        return fn ($value) => MessageFormatter::formatMessage($job['locale'], $job['message'], [$value]);
    }
    return isset($job['number']) || isset($job['numberStyle']) ? numberPrinter($job) : datePrinter($job);
}

$jobs = json_decode(stream_get_contents(STDIN), true);
echo json_encode(array_map(fn ($job) => array_map(printerFor($job), $job['values']), $jobs));
