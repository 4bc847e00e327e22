export default {
it:{
gregorian:{"periods.narrow":0},
currencyNames:{CNY:"yuan cinesi|yuan cinese",SLE:"leoni della Sierra Leone|leone della Sierra Leone",SLL:"leoni della Sierra Leone (1964–2022)|leone della Sierra Leone (1964–2022)",SZL:"emalangeni|lilangeni"},
cities:{"Africa/Sao_Tome":0,"America/Asuncion":0,"America/Bahia_Banderas":0,"America/Cancun":0,"America/Curacao":0,"America/Merida":0},
countries:{SZ:"Eswatini"},
measures:{grain:{},"millimeter.short":null,"centimeter.short":null,"meter.short":{},"kilometer.short":null,"inch.short":null,"foot.short":null,"yard.short":{},"mile.short":{},"gram.short":{},"kilogram.short":null,"ton.short":null,"ounce.short":null,"pound.short":null},
words:{byte:0,"byte.short":0,"kilobyte.short":0,"megabyte.short":0,"gigabyte.short":0,"terabyte.short":0,"petabyte.short":0}},
it_CH:{
japanese:{date:["EEEE, d MMMM y G","d MMMM y G","d MMM y G","dd.MM.yy GGGGG"]}}}
