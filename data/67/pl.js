export default {
pl:{
gregorian:{date:["EEEE, d MMMM y","d MMMM y","d MMM y","dd.MM.y"]},
skeletons:{GyMd:0},
"skeletons-generic":{GyMd:0},
"skeletons-chinese":{GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E"},
currencySymbols:{PHP:0},
currencyNames:{AMD:"dramy ormiańskiej|dram ormiański|dramy armeńskie|dramów armeńskich",BBD:"dolara Barbadosu|dolar Barbadosu|dolary Barbadosu|dolarów Barbadosu",LSL:"loti Lesoto",MWK:"kwacha malawijskiej|kwacha malawijska|kwacha malawijskie|kwacha malawijskich",TTD:"dolara Trynidadu i Tobago|dolar Trynidadu i Tobago|dolary Trynidadu i Tobago|dolarów Trynidadu i Tobago"},
zoneNames:{Afghanistan:"Afganistan",Bhutan:0,Brunei:0,Davis:0,Galapagos:0,Kosrae:0,Macquarie:0,Mawson:0,Nauru:0,Nepal:0,Niue:0,Norfolk:0,Palau:0,Pitcairn:0,Reunion:0,Rothera:0,Syowa:0,Tahiti:0,Tokelau:0,Tuvalu:0,Wake:0,Yukon:0},
measures:{furlong:null,stone:null,"foot.short":{few:"{0} stopy",many:"{0} stóp",one:"{0} stopa",other:"{0} stopy"},"yard.short":{few:"{0} jardy",many:"{0} jardów",one:"{0} jard",other:"{0} jarda"},"stone.short":null,grain:0,"grain.short":0},
words:{day:{few:"{0} dni",many:"{0} dni",one:"{0} dzień",other:"{0} dnia"},"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0}}}
