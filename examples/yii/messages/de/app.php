<?php

return [
    'Hello, {name}!' => 'Hallo, {Name}!',
];
