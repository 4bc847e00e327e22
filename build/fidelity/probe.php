<?php
// Tells what this PHP is. The syntax is that of PHP 5.4, so that a PHP that is too old can still say so.
// `php-script.ts` appends the call of main().

function main()
{
    return [
        // PHP_VERSION may end in a packager's suffix, as in `8.1.2-1ubuntu2.14`.
        'php' => PHP_MAJOR_VERSION . '.' . PHP_MINOR_VERSION . '.' . PHP_RELEASE_VERSION,
        'intSize' => PHP_INT_SIZE * 8,
        'tzdata' => phpTzdata(),
        'systemTzdata' => systemTzdata(),
        'zones' => DateTimeZone::listIdentifiers(),
        'icu' => extension_loaded('intl') ? icu() : null,
    ];
}

function icu()
{
    return [
        'version' => INTL_ICU_VERSION,
        'tzdata' => IntlTimeZone::getTZDataVersion(),
        'isEnglishOnly' => preg_grep('/^en(_|$)/', ResourceBundle::getLocales(''), PREG_GREP_INVERT) === [],
    ];
}

/** PHP calls the release 2025b `2025.2`. A PHP that reads the system's zones has `0.system` instead. */
function phpTzdata()
{
    if (!preg_match('/^(\d{4})\.(\d+)$/', timezone_version_get(), $match)) {
        return systemTzdata();
    }
    list(, $year, $number) = $match;
    return $year . chr(ord('a') + $number - 1);
}

/** The release of the system's tzdata package, or null if it cannot be told. */
function systemTzdata()
{
    $source = (string) @file_get_contents('/usr/share/zoneinfo/tzdata.zi');
    return preg_match('/^# version (\d{4}[a-z])/', $source, $match) ? $match[1] : null;
}
