export default {
it:{
gregorian:{"periods.narrow":0},
skeletons:{GyMd:"dd/MM/y GGGGG",MEd:"E dd/MM",Md:"dd/MM",yM:"MM/y",yMEd:"E dd/MM/y",yMd:"dd/MM/y",Bh:0,Bhm:0,Bhms:0,E:0,EBhm:0,EBhms:0,EHm:0,EHms:0,H:0,Hm:0,Hms:0,Hmsv:0,Hmv:0,M:0,MMM:0,d:0,ms:0,y:0},
"skeletons-generic":{GyMd:"d/M/y GGGGG",MEd:"E d/M",Md:"d/M"},
compact:{short:["0","0","0","0 Mio","","","0 Mrd","","","0 Bln","",""]},
currencyNames:{CNY:"yuan cinesi|yuan cinese",SLE:"leoni della Sierra Leone|leone della Sierra Leone",SLL:"leoni della Sierra Leone (1964–2022)|leone della Sierra Leone (1964–2022)",SZL:"emalangeni|lilangeni"},
cities:{"Africa/Sao_Tome":0,"America/Asuncion":0,"America/Bahia_Banderas":0,"America/Cancun":0,"America/Curacao":0,"America/Merida":0},
countries:{SZ:"Eswatini"},
measures:{grain:{},"millimeter.short":null,"centimeter.short":null,"meter.short":{},"kilometer.short":null,"inch.short":null,"foot.short":null,"yard.short":{},"mile.short":{},"gram.short":{},"kilogram.short":null,"ton.short":null,"ounce.short":null,"pound.short":null},
words:{byte:0,"byte.short":0,"kilobyte.short":0,"megabyte.short":0,"gigabyte.short":0,"terabyte.short":0,"petabyte.short":0}},
it_CH:{
japanese:{date:["EEEE, d MMMM y G","d MMMM y G","d MMM y G","dd.MM.yy GGGGG"]},
numbers:{accountingFormat:"¤ #,##0.00;¤-#,##0.00","arab.accountingFormat":"#,##0.00 ¤"}}}
