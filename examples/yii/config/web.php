<?php

return [
    'id' => 'shop',
    'basePath' => dirname(__DIR__),
    'language' => 'de-CH',
    'timeZone' => 'Europe/Zurich',
    'components' => [
        'formatter' => [
            'dateFormat' => 'php:d.m.Y',
            'currencyCode' => 'CHF',
        ],
    ],
];
