export default {
gd:{
skeletons:{EBh:"E, hB",EBhm:"E, h:mmB",EBhms:"E, h:mm:ssB",EHm:"E, HH:mm",EHms:"E, HH:mm:ss",Eh:"E, ha",Ehm:"E, h:mma",Ehms:"E, h:mm:ss a",GyM:"M/y G",GyMEd:"E, d/M/y G",GyMMMEd:"E, d MMM y G",GyMMMd:"d MMM y G",Hv:"HH'u' v",hv:"ha v"},
"skeletons-generic":{EBh:"E hB",EBhm:"E h:mmB",EBhms:"E h:mm:ssB",EHm:"~E HH:mm",EHms:"~E HH:mm:ss",Eh:"E ha",Ehm:"E h:mma",GyMMMEd:"E, d'mh' MMM y G",GyMMMd:"d'mh' MMM y G"},
"skeletons-chinese":{EBh:"E h B",Hv:"HH'h' v",hv:"h a v"},
currencyNames:{ZWG:"Òr Sìombabuthach"},
zoneNames:{Africa_Western:"Àm Afraga an Iar",Hawaii:"Bun-àm nan Eileanan Hawai’i ’s Aleutach|||HAST",Hovd:"Bun-àm Khovd|Tìde samhraidh Khovd|Àm Khovd","Pacific/Honolulu":0},
cities:{"Pacific/Enderbury":"Eilean Canton","Africa/El_Aaiun":0,"Africa/Lome":0,"America/Araguaina":0,"America/Argentina/Rio_Gallegos":0,"America/Argentina/Tucuman":0,"America/Belem":0,"America/Bogota":0,"America/Cordoba":0,"America/Cuiaba":0,"America/Eirunepe":0,"America/Maceio":0,"America/Mazatlan":0,"America/Santarem":0,"America/Sao_Paulo":0,"Asia/Hovd":0,"Asia/Urumqi":0,"Europe/Chisinau":0,"Indian/Mahe":0,"Pacific/Galapagos":0},
measures:{chain:{few:"{0} sèineachan",one:"{0} sèine",other:"{0} sèine",two:"{0} shèine"},"chain.short":{few:"{0} ch",one:"{0} ch",other:"{0} ch",two:"{0} ch"}}}}
