<p><?= Yii::$app->formatter->asDatetime($ticket->departs_at) ?></p>
<p><?= Yii::$app->formatter->asCurrency($ticket->price) ?></p>
<p><?= Yii::$app->formatter->asDate($ticket->sold_at, $format) ?></p>
