export default {
de:{
gregorian:{clocks:0},
chinese:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
skeletons:{Ehm:"E h:mm a",Ehms:"E, h:mm:ss a",GyMd:"dd.MM.y GGGGG",hm:"h:mm a",hms:"h:mm:ss a",hmsv:"h:mm:ss a v",hmv:"h:mm a v",yM:"M.y"},
"skeletons-generic":{Ehms:"E h:mm:ss a",h:"h a",yyyyM:"M.y GGGGG"},
zoneFormats:{regionFormat:"{0} Zeit"},
zoneNames:{America_Central:"Nordamerikanische Inland-Normalzeit|Nordamerikanische Inland-Sommerzeit|Nordamerikanische Inlandzeit",America_Mountain:"Rocky Mountain-Normalzeit|Rocky-Mountain-Sommerzeit|Rocky-Mountain-Zeit",Irkutsk:"Irkutsk-Normalzeit|Irkutsk-Sommerzeit|Irkutsk-Zeit",Krasnoyarsk:"Krasnojarsk-Normalzeit|Krasnojarsk-Sommerzeit|Krasnojarsk-Zeit",Mexico_Northwest:"Mexiko Nordwestliche Zone-Normalzeit|Mexiko Nordwestliche Zone-Sommerzeit|Mexiko Nordwestliche Zone-Zeit",Mexico_Pacific:"Mexiko Pazifikzone-Normalzeit|Mexiko Pazifikzone-Sommerzeit|Mexiko Pazifikzone-Zeit",Novosibirsk:"Nowosibirsk-Normalzeit|Nowosibirsk-Sommerzeit|Nowosibirsk-Zeit",Paraguay:"Paraguayanische Normalzeit|Paraguayanische Sommerzeit|Paraguayanische Zeit",Tonga:"Tonganische Normalzeit|Tonganische Sommerzeit|Tonganische Zeit",Uruguay:"Uruguyanische Normalzeit|Uruguayanische Sommerzeit|Uruguayanische Zeit",Vladivostok:"Wladiwostok-Normalzeit|Wladiwostok-Sommerzeit|Wladiwostok-Zeit",Volgograd:"Wolgograd-Normalzeit|Wolgograd-Sommerzeit|Wolgograd-Zeit",Yekaterinburg:"Jekaterinburg-Normalzeit|Jekaterinburg-Sommerzeit|Jekaterinburg-Zeit"},
cities:{"Europe/Chisinau":"Kischinau","Europe/Zaporozhye":"Saporischja"}},
de_CH:{
countries:{GB:"Grossbritannien"},
skeletons:{GyMd:0}},
de_LU:{
skeletons:{h:"h a"}}}
