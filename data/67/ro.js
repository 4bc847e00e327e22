export default {
ro:{
skeletons:{GyMd:0},
"skeletons-chinese":{GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E"},
currencySymbols:{PHP:0},
narrowCurrencySymbols:{BYN:0},
currencyNames:{ALL:"leka albaneze|leka albaneză",ANG:"guldeni din Antilele Olandeze|gulden din Antilele Olandeze",BAM:"mărci convertibile din Bosnia și Herțegovina|marcă convertibilă din Bosnia și Herțegovina",BGN:"leva bulgărești|leva bulgărească",BOB:"boliviano bolivieni|boliviano bolivian",BRL:"reali brazilieni|real brazilian",CRC:"coloni costaricani|colon costarican",HRK:"kune croate|kuna croată",HUF:"forinți maghiari|forint maghiar",LSL:"loti lesothian",MKD:"dinari macedoneni|dinar macedonean",NIO:"cordobe nicaraguane|cordoba nicaraguană",PEN:"soli peruvieni|sol peruvian",PLN:"zloți polonezi|zlot polonez",PYG:"guarani paraguayeni|guarani paraguayan",TTD:"dolari din Trinidad-Tobago|dolar din Trinidad-Tobago",UAH:"hryvna ucrainiene|hryvna ucrainiană",VES:"bolivari venezueleni|bolivar venezuelean",XCD:"dolari din Caraibele de Est|dolar din Caraibele de Est"},
zoneNames:{Norfolk:"Ora standard Insulelor Norfolk|Ora de vară Insulelor Norfolk|Ora Insulelor Norfolk",Almaty:0,Aqtau:0,Aqtobe:0,Yukon:0},
cities:{"Atlantic/Faeroe":0,"Europe/Podgorica":0},
countries:{HK:"R.A.S. Hong Kong a Chinei",SZ:"eSwatini"},
measures:{furlong:null,stone:null,"furlong.short":null,grain:0,"grain.short":0},
words:{"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0}},
ro_MD:{
measures:{"furlong.short":0,"grain.short":0}}}
