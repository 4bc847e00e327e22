export default {
cs:{
skeletons:{Bh:0,Bhm:0,Bhms:0,E:0,EBhm:0,EBhms:0,M:0,MMM:0,ms:0,y:0},
currencyNames:{SLE:"sierro-leonských leone|sierro-leonský leone|sierro-leonské leone|sierro-leonského leone",SLL:"sierro-leonských leone (1964—2022)|sierro-leonský leone (1964—2022)|sierro-leonské leone (1964—2022)|sierro-leonského leone (1964—2022)",XUA:0},
zoneNames:{Acre:"acrejský standardní čas|acrejský letní čas|acrejský čas",Anadyr:"anadyrský standardní čas|anadyrský letní čas|anadyrský čas",Casey:"čas Caseyho stanice",Kamchatka:"petropavlovsko-kamčatský standardní čas|petropavlovsko-kamčatský letní čas|petropavlovsko-kamčatský čas",Samara:"samarský standardní čas|samarský letní čas|samarský čas"},
cities:{"America/Bahia_Banderas":null,"America/Merida":null,"America/Asuncion":0,"America/Cancun":0,"America/Curacao":0,"Indian/Reunion":0},
measures:{"millimeter.short":null,"centimeter.short":null,"meter.short":{},"kilometer.short":null,"inch.short":null,"foot.short":null,"yard.short":null,"furlong.short":null,"mile.short":null,"gram.short":{},"kilogram.short":null,"ounce.short":null,"pound.short":null,"stone.short":null},
words:{"kilobyte.short":0,"megabyte.short":0,"gigabyte.short":0,"terabyte.short":0,"petabyte.short":0}}}
