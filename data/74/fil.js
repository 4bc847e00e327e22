export default {
fil:{
gregorian:{"periods.abbreviated":{afternoon1:"tanghali",evening1:"ng gabi",midnight:"hatinggabi",morning1:"nang umaga",morning2:"madaling-araw",night1:"ng gabi",noon:"tanghaling-tapat"},"periods.narrow":{afternoon1:"sa hapon",evening1:"sa gabi",midnight:"hatinggabi",morning1:"umaga",morning2:"madaling-araw",night1:"ng gabi",noon:"tanghaling-tapat"},"periods.wide":0},
skeletons:{Bh:0,Bhm:0,Bhms:0,E:0,EBhm:0,EBhms:0,EHm:0,EHms:0,H:0,Hm:0,Hms:0,Hmsv:0,Hmv:0,M:0,MMM:0,MMMMd:0,MMMd:0,d:0,ms:0,y:0},
currencyNames:{AED:"UAE dirhams|dirham ng UAE",LYD:"mga dinar ng Libya|dinar ng Libya",SLE:"Sierra Leonean leones|Sierra Leonean leone",SLL:"Sierra Leonean leones (1964—2022)|Sierra Leonean leone (1964—2022)"},
cities:{"America/Ciudad_Juarez":"Lungsod ng Juárez","America/Bahia_Banderas":null,"America/Cancun":null,"America/Merida":null,"America/Asuncion":0,"America/St_Barthelemy":0,"Indian/Reunion":0},
countries:{IO:"Teritoryo sa Karagatan ng British Indian",TR:"Türkiye"},
measures:{grain:null,"millimeter.short":null,"centimeter.short":null,"meter.short":{},"kilometer.short":null,"inch.short":{},"foot.short":{},"furlong.short":{},"mile.short":{},"gram.short":{},"kilogram.short":null,"ton.short":{},"ounce.short":null,"stone.short":{}},
words:{"byte.short":0,"kilobyte.short":0,"megabyte.short":0,"gigabyte.short":0,"terabyte.short":0,"petabyte.short":0}}}
