<?php
// Reads a list of jobs as JSON, and answers each with what the real library prints for its counts, or null if it throws.
require 'Illuminate/Translation/autoload.php';
require 'Symfony/Component/Translation/autoload.php';
require 'Carbon/autoload.php';

function laravel(array $job, ?int $count): string
{
    $loader = new Illuminate\Translation\ArrayLoader();
    $loader->addMessages($job['language'], 'app', ['key' => $job['text']]);
    $translator = new Illuminate\Translation\Translator($loader, $job['language']);
    return $count === null
        ? $translator->get('app.key', $job['params'])
        : $translator->choice('app.key', $count, $job['params']);
}

function symfony(array $job, array $params, string $domain): string
{
    $translator = new Symfony\Component\Translation\Translator($job['language']);
    $translator->addLoader('array', new Symfony\Component\Translation\Loader\ArrayLoader());
    $translator->addResource('array', ['key' => $job['text']], $job['language'], $domain);
    return $translator->trans('key', $params);
}

function printed(array $job, ?int $count): ?string
{
    $params = $job['params'];
    try {
        return match ($job['library']) {
            'laravel' => laravel($job, $count),
            'symfony' => symfony($job, $count === null ? $params : $params + ['%count%' => $count], 'messages'),
            'icu' => symfony($job, $params + ['count' => $count], 'messages+intl-icu'),
            'printf' => @vsprintf($job['text'], $params),
            'carbon' => Carbon\Carbon::parse($params[0], 'UTC')->isoFormat($job['text']),
        };
    } catch (ValueError | InvalidArgumentException) {
        return null;
    }
}

$jobs = json_decode(stream_get_contents(STDIN), true);
$answers = array_map(fn ($job) => array_map(fn ($count) => printed($job, $count), $job['counts'] ?? [null]), $jobs);
echo json_encode($answers, JSON_INVALID_UTF8_SUBSTITUTE);
