<?php /** @var app\models\Order $order */ ?>
<p>Ordered on <?= date('d.m.Y h:i', $order->created_at) ?></p>
