<?php

namespace app\models;

use yii\db\ActiveRecord;

class UserProfile extends ActiveRecord
{
}
