export default {
mk:{
gregorian:{"months.abbreviated":["јан.","фев.","мар.","апр.","мај","јун.","јул.","авг.","сеп.","окт.","ное.","дек."],"months.alone.abbreviated":["јан.","фев.","мар.","апр.","мај","јун.","јул.","авг.","сеп.","окт.","ное.","дек."],"quarters.abbreviated":["јан – мар","апр – јун","јул – сеп","окт – дек"],"quarters.alone.abbreviated":["јан – мар","апр – јун","јул – сеп","окт – дек"],"periods.wide":0},
skeletons:{Bh:0,Bhm:0,Bhms:0,E:0,EBhm:0,EBhms:0,EHm:0,EHms:0,H:0,Hm:0,Hms:0,Hmsv:0,Hmv:0,M:0,MMM:0,d:0,ms:0,y:0},
currencyNames:{SLE:"Сиералеонски леони|Сиералеонско леоне",SLL:"Сиералеонски леони (1964—2022)|Сиералеонско леоне (1964—2022)"},
cities:{"America/Ciudad_Juarez":"Сиудад Хуарез"},
measures:{"millimeter.short":null,"centimeter.short":null,"meter.short":{},"kilometer.short":null,"inch.short":{},"foot.short":{},"yard.short":{},"furlong.short":{},"mile.short":{},"gram.short":{},"kilogram.short":null,"ton.short":{},"grain.short":{},"ounce.short":null,"pound.short":{},"stone.short":{}},
words:{"kilobyte.short":0,"megabyte.short":0,"gigabyte.short":0,"terabyte.short":0,"petabyte.short":0}}}
