export default {
bg:{
gregorian:{time:["H:mm:ss 'ч'. zzzz","H:mm:ss 'ч'. z","H:mm:ss","H:mm"],"periods.wide":0,"periods.narrow":0},
skeletons:{E:0,M:0,d:0},
"skeletons-generic":{ms:"~mm:ss"},
currencyNames:{SLE:"сиералеонски леоне|сиералеонско леоне",SLL:"сиералеонски леоне (1964—2022)|сиералеонско леоне (1964—2022)",USN:0,USS:0},
cities:{"America/Ciudad_Juarez":"Сиудад Хуарес"},
measures:{grain:null,"millimeter.short":null,"centimeter.short":null,"meter.short":{},"kilometer.short":null,"inch.short":null,"foot.short":null,"yard.short":null,"furlong.short":null,"mile.short":null,"gram.short":{},"kilogram.short":null,"ton.short":null,"ounce.short":null,"pound.short":null,"stone.short":{}},
words:{"kilobyte.short":0,"megabyte.short":0,"gigabyte.short":0,"terabyte.short":0,"petabyte.short":0}}}
