<?php

return [
    'id' => 'tickets',
    'language' => 'fr-FR',
    'timeZone' => 'Europe/Paris',
];
