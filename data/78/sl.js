export default {
sl:{
gregorian:{date:["EEEE, d. MMMM y","d. MMMM y","d. MMM y","d. M. y"]},
skeletons:{EBh:"E, h B",Eh:"E, h a",GyMEd:"E, d. M. y G",H:0,h:0},
"skeletons-generic":{H:0},
"skeletons-chinese":{EBh:"E h B",GyM:0,h:0},
compact:{long:["0 tisoč","","","few=0 milijoni|one=0 milijon|0 milijonov|two=0 milijona","few=00 milijona|one=00 milijon|00 milijonov|two=00 milijona","few=000 milijoni|one=000 milijon|000 milijonov|two=000 milijona","few=0 milijarde|one=0 milijarda|0 milijard|two=0 milijardi","","","few=0 bilijoni|one=0 bilijon|0 bilijonov|two=0 bilijona","",""]},
currencyNames:{VND:"vietnamskih dongov|vietnamski dong|vietnamski dongi||vietnamska donga",XCG:"karibskih guldnov|karibski gulden|karibski guldni||karibska guldna",ZWG:"zimbabvejsko zlato||zimbabvejska zlata||zimbabvejska zlata"},
zoneFormats:{gmtUnknownFormat:"GMT +?",regionFormat:"{0} (lokalni čas)"},
zoneNames:{Africa_Western:"Zahodnoafriški čas",Hawaii:"Havajski aleutski standardni čas",Turkey:"Turški standardni čas|Turški poletni čas|Turški čas"},
cities:{"Pacific/Enderbury":"Kanton","Europe/Tirane":0},
countries:{AX:"Alandski otoki",BL:"Sveti Bartolomej",CQ:"Sark",GP:"Gvadelup",GU:"Gvam",KN:"Sveti Krištof in Nevis",KY:"Kajmanji otoki",LC:"Sveta Lucija",MF:"Francoski Sveti Martin",MO:"Posebno upravno območje Kitajske Makav",MU:"Mavricij",PM:"Sveta Peter in Mihael",PW:"Palav",ST:"Sveti Tomaž in Princ",SX:"Nizozemski Sveti Martin",TK:"Tokelav",VC:"Sveti Vincencij in Grenadine"},
measures:{chain:null,"chain.short":null}}}
