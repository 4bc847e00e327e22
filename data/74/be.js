export default {
be:{
skeletons:{Bh:0,Bhm:0,Bhms:0,E:0,EBhm:0,EBhms:0,EHm:0,EHms:0,Ed:0,H:0,Hm:0,Hms:0,Hmsv:0,Hmv:0,M:0,MMM:0,d:0,y:0},
"skeletons-generic":{ms:"~mm:ss"},
currencyNames:{SLE:"сьера-леонскага леонэ|сьера-леонскі леонэ|сьера-леонскія леонэ|сьера-леонскіх леонэ",SLL:"сьера-леонскага леонэ (1964—2022)|сьера-леонскі леонэ (1964—2022)|сьера-леонскія леонэ (1964—2022)|сьера-леонскіх леонэ (1964—2022)"},
cities:{"America/Ciudad_Juarez":"Сьюдад-Хуарэс"},
countries:{US:"Злучаныя Штаты Амерыкі"},
measures:{yard:null,mile:null,gram:{few:"{0} грамы",many:"{0} грамаў",one:"{0} грам",other:"{0} грама"},kilogram:{few:"{0} кілаграмы",many:"{0} кілаграмаў",one:"{0} кілаграм",other:"{0} кілаграма"},grain:{},pound:{},stone:null,"inch.short":{few:"{0} цал",many:"{0} цал",one:"{0} цал",other:"{0} цал"},"foot.short":{few:"{0} фт",many:"{0} фт",one:"{0} фт",other:"{0} фт"},"furlong.short":{few:"{0} фур",many:"{0} фур",one:"{0} фур",other:"{0} фур"}}}}
