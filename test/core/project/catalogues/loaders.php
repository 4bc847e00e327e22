<?php
// Prints, as JSON, the entries that the real loaders give for the files in the arguments, or null for one they refuse.
foreach (['Translation', 'Yaml', 'Config'] as $component) {
    require "Symfony/Component/$component/autoload.php";
}

use Symfony\Component\Translation\Loader\{ArrayLoader, PhpFileLoader, XliffFileLoader, YamlFileLoader};

function entriesOf(string $path): array
{
    $catalogue = match (pathinfo($path, PATHINFO_EXTENSION)) {
        'yaml', 'yml' => (new YamlFileLoader())->load($path, 'de'),
        'xlf' => (new XliffFileLoader())->load($path, 'de'),
        'php' => (new PhpFileLoader())->load($path, 'de'),
        'json' => (new ArrayLoader())->load(json_decode(file_get_contents($path), true), 'de'),
    };
    return array_filter($catalogue->all('messages'), 'is_string');
}

$results = [];
foreach (array_slice($argv, 1) as $path) {
    try {
        $results[] = (object) entriesOf($path);
    } catch (Throwable) {
        $results[] = null;
    }
}
echo json_encode($results, JSON_INVALID_UTF8_SUBSTITUTE);
