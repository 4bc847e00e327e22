/** The entry script of one application. `top` leads from the script's folder to the project's root. */
const entry = (app: string, kind = 'web', top = '/../..') => String.raw`<?php
defined('YII_ENV') or define('YII_ENV', 'prod');
require __DIR__ . '${top}/vendor/autoload.php';
require __DIR__ . '${top}/vendor/yiisoft/yii2/Yii.php';
require __DIR__ . '${top}/common/config/bootstrap.php';
$config = yii\helpers\ArrayHelper::merge(
    require __DIR__ . '${top}/common/config/main.php',
    require __DIR__ . '${top}/${app}/config/main.php'
);
exit((new ${['yii', kind, 'Application'].join('\\')}($config))->run());`

/** A small project in the layout of Yii's advanced template. Its catalogues are made up, so that their words can be told from CLDR's. */
export const ADVANCED = {
  'composer.json': '{}',
  'common/config/bootstrap.php': "<?php Yii::setAlias('@common', dirname(__DIR__));",
  'common/config/main.php': `<?php
return [
    'language' => 'de-CH',
    'timeZone' => env('TZ', 'Europe/Zurich'),
    'components' => ['formatter' => ['currencyCode' => 'CHF']],
];`,
  'frontend/web/index.php': entry('frontend'),
  'frontend/config/main.php': `<?php
$config = ['id' => 'shop', 'components' => ['formatter' => ['dateFormat' => 'dd.MM.YYYY']]];
if (YII_ENV_DEV) $config['components']['formatter']['dateFormat'] = 'short';
return $config;`,
  'backend/web/index.php': entry('backend'),
  'backend/config/main.php': String.raw`<?php
use NumberFormatter as NF;
return ['id' => 'office', 'components' => ['formatter' => [
    'class' => common\i18n\Formatter::class,
    'numberFormatterOptions' => [NF::MIN_FRACTION_DIGITS => 2],
]]];`,
  'common/i18n/Formatter.php': String.raw`<?php namespace common\i18n;
class Formatter extends \yii\i18n\Formatter {
    public $nullDisplay = '–';
    public function asCurrency($value) {}
    public function asPhone($value) {}
}`,
  yii: `#!/usr/bin/env php\n${entry('console', 'console', '')}`,
  'console/config/main.php': "<?php return ['id' => 'jobs'];",
  'common/models/User.php': String.raw`<?php namespace common\models; class User extends \yii\db\ActiveRecord { const ACTIVE = 10; }`,
  'common/fixtures/UserFixture.php': String.raw`<?php namespace common\fixtures;
class UserFixture extends \yii\test\ActiveFixture { public $modelClass = \common\models\User::class; }`,
  'common/fixtures/data/user.php': String.raw`<?php return [['name' => 'Heidi', 'status' => common\models\User::ACTIVE]];`,
  'vendor/yiisoft/yii2/messages/de/yii.php': `<?php return [
    '{delta, plural, =1{a day} other{# days}} ago' => '{delta, plural, =1{einen Tag} other{# Tage}} ist es her',
    'Yes' => 'Jawohl', 'No' => 'Nein', 'Home' => 'Start',
];`,
  'vendor/yiisoft/yii2/messages/de-CH/yii.php': "<?php return ['Yes' => 'Jo', 'No' => ''];",
  'vendor/yiisoft/yii2/messages/fr/yii.php': "<?php return ['Yes' => 'Ouais'];",
}
