export default {
sl:{
gregorian:{date:["EEEE, d. MMMM y","d. MMMM y","d. MMM y","d. M. y"]},
currencyNames:{VND:"vietnamskih dongov|vietnamski dong|vietnamski dongi||vietnamska donga",XCG:"karibskih guldnov|karibski gulden|karibski guldni||karibska guldna",ZWG:"zimbabvejsko zlato||zimbabvejska zlata||zimbabvejska zlata"},
zoneFormats:{gmtUnknownFormat:"GMT +?",regionFormat:"{0} (lokalni čas)"},
zoneNames:{Africa_Western:"Zahodnoafriški čas",Hawaii:"Havajski aleutski standardni čas",Turkey:"Turški standardni čas|Turški poletni čas|Turški čas"},
cities:{"Pacific/Enderbury":"Kanton","Europe/Tirane":0},
countries:{AX:"Alandski otoki",BL:"Sveti Bartolomej",CQ:"Sark",GP:"Gvadelup",GU:"Gvam",KN:"Sveti Krištof in Nevis",KY:"Kajmanji otoki",LC:"Sveta Lucija",MF:"Francoski Sveti Martin",MO:"Posebno upravno območje Kitajske Makav",MU:"Mavricij",PM:"Sveta Peter in Mihael",PW:"Palav",ST:"Sveti Tomaž in Princ",SX:"Nizozemski Sveti Martin",TK:"Tokelav",VC:"Sveti Vincencij in Grenadine"},
measures:{chain:null,"chain.short":null}}}
