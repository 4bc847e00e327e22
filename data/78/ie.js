export default {
ie:{
gregorian:{"quarters.wide":["1-m trimestre","2-m trimestre","3-m trimestre","4-m trimestre"],"quarters.abbreviated":["1-m trimestre","2-m trimestre","3-m trimestre","4-m trimestre"],"quarters.alone.abbreviated":["1-m trimestre","2-m trimestre","3-m trimestre","4-m trimestre"],"quarters.alone.wide":["1-m trimestre","2-m trimestre","3-m trimestre","4-m trimestre"]},
skeletons:{H:"H 'h'.",Hv:"HH 'h'. 'de' v"},
"skeletons-generic":{GyMd:"~G y-MM-dd",H:"~HH",Hv:"~HH'h' v"},
zoneFormats:{gmtUnknownFormat:"TMG+?"},
zoneNames:{Cook:"témpor standard del Insules Cook|témpor demíestival del Insules Cook|témpor del Insules Cook"},
cities:{"Etc/Unknown":"ínconosset loc","Europe/Isle_of_Man":"Insul de Man","Pacific/Wake":"Insul Wake"},
countries:{AD:"Andorra",AX:"Insules Åland",BY:"Bielorussia",CQ:"Sark",GG:"Guernsey",GI:"Gibraltar",IM:"Insul de Man",JE:"Jersey",LI:"Liechtenstein",LT:"Lituania",LV:"Lettonia",MD:"Moldova",NL:"Nederland",NO:"Norvegia",QO:"periferic Oceania",SJ:"Svalbard e Jan Mayen",VA:"Cité de Vatican",XA:"pseudo-diacritica",XB:"pseudo-bidi"},
measures:{millimeter:null,centimeter:null,meter:null,kilometer:null,inch:null,foot:null,yard:null,chain:null,furlong:null,mile:null,gram:null,kilogram:null,ton:null,grain:null,ounce:null,pound:null,stone:null,"millimeter.short":null,"centimeter.short":null,"meter.short":null,"kilometer.short":null,"inch.short":null,"foot.short":null,"yard.short":null,"chain.short":null,"furlong.short":null,"mile.short":null,"gram.short":null,"kilogram.short":null,"ton.short":null,"grain.short":null,"ounce.short":null,"pound.short":null,"stone.short":null},
rules:{cardinal:{one:"i = 1 and v = 0"}}}}
