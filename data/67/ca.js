export default {
ca:{
gregorian:{time:["H:mm:ss zzzz","H:mm:ss z","H:mm:ss","H:mm"],glue:["{1} 'a' 'les' {0}","{1} 'a' 'les' {0}","{1}, {0}","{1} {0}"]},
skeletons:{GyMd:0,Hmsvvvv:0,Hmvvvv:0,hmsvvvv:0,hmvvvv:0},
"skeletons-generic":{Hmsvvvv:0,Hmvvvv:0,hmsvvvv:0,hmvvvv:0},
"skeletons-chinese":{GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E",GyMMMM:"",GyMMMMEd:"",GyMMMMd:"",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E",yyyyMMMMEd:"",yyyyMMMMd:""},
currencySymbols:{PHP:0},
narrowCurrencySymbols:{BYN:0},
currencyNames:{AED:"dírhams de la UEA|dírham de la UEA",ALL:"lekë albanesos|lek albanès",AMD:"drams armenis|dram armeni",BDT:"taka de Bangla Desh",BGN:"leva búlgars|lev búlgar",CNY:"iuans xinesos|iuan xinès",GBP:"lliures esterlines britàniques|lliura esterlina britànica",GEL:"laris georgians|lari georgià",GTQ:"quetzals guatemalencs|quetzal guatemalenc",HNL:"lempires hondurenyes|lempira hondurenya",HRK:"kunes croates|kuna croata",HTG:"gourdes haitians|gourde haitià",HUF:"fòrints hongaresos|fòrint hongarès",JPY:"iens japonesos|ien japonès",KZT:"tenges kazakhs|tenge kazakh",LSL:"maloti de Lesotho|loti de Lesotho",MKD:"denari macedonis|denar macedoni",MYR:"ringgits de Malàisia|ringgit de Malàisia",PAB:"balboes panamenys|balboa panameny",PEN:"sols peruans|sol peruà",PGK:"kines de Papua Nova Guinea|kina de Papua Nova Guinea",PLN:"zlote polonesos|zloty polonès",PYG:"guaranís paraguaians|guaraní paraguaià",RUB:"rubles russos|ruble rus",THB:"bahts tailandesos|baht tailandès",UAH:"hrívnies ucraïneses|hrívnia ucraïnesa"},
zoneNames:{Azerbaijan:"Hora estàndard d’Azerbaidjan|Hora d’estiu d’Azerbaidjan|Hora d’Azerbaidjan",Bangladesh:"Hora estàndard de Bangla Desh|Hora d’estiu de Bangla Desh|Hora de Bangla Desh",Chamorro:"Hora de Chamorro",Gulf:"Hora del Golf",Indochina:"Hora d’Indoxina",Iran:"Hora estàndard d’Iran|Hora d’estiu d’Iran|Hora d’Iran",Philippines:"Hora estàndard de Filipines|Hora d’estiu de Filipines|Hora de Filipines",Solomon:"Hora de Salomó",Wake:"Hora de Wake",Yukon:0},
cities:{"Asia/Urumqi":"Urumchi","Europe/Mariehamn":"Maarianhamina","Europe/Simferopol":0},
countries:{AX:"Illes Åland",BL:"Saint Barthélemy",BQ:"Carib Neerlandès",GP:"Guadeloupe",KN:"Saint Christopher i Nevis",SH:"Saint Helena",VG:"Illes Verges Britàniques",VI:"Illes Verges Nord-americanes"},
measures:{furlong:null,stone:null,"stone.short":null,grain:0,"grain.short":0},
words:{"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0}}}
