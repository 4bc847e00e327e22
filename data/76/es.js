export default {
es:{
currencyNames:{AFN:"afganis afganos|afgani afgano",ALL:"leks albaneses|lek albanés",AMD:"drams armenios|dram armenio",AOA:"kuanzas angoleños|kuanza angoleño",BDT:"takas bangladesíes|taka bangladesí",BTN:"gultrums butaneses|gultrum butanés",BWP:"pulas botsuanos|pula botsuano",CNY:"yuanes renminbi|yuan renminbi",ERN:"nakfas eritreos|nakfa eritreo",ETB:"bires etíopes|bir etíope",GEL:"laris georgianos|lari georgiano",GHS:"cedis ghaneses|cedi ghanés",GMD:"dalasis gambianos|dalasi gambiano",HRK:"kunas croatas|kuna croata",JPY:"yenes japoneses|yen japonés",KGS:"soms kirguises|som kirguís",KHR:"rieles camboyanos|riel camboyano",LAK:"kips laosianos|kip laosiano",MGA:"ariaris malgaches|ariari malgache",MMK:"kiats de Myanmar|kiat de Myanmar",MNT:"tugriks mongoles|tugrik mongol",MOP:"patacas macaenses|pataca macaense",MRU:"uguiyas mauritanos|uguiya mauritano",MVR:"rufiyas maldivas|rufiya maldiva",MYR:"ringits malasios|ringit malasio",MZN:"meticales mozambiqueños|metical mozambiqueño",NGN:"nairas nigerianos|naira nigeriano",PGK:"kinas papúes|kina papú",PLN:"eslotis polacos|esloti polaco",SLE:"leonas sierraleonesas|leona sierraleonesa",SLL:"leonas sierraleonesas (1964–2022)|leona sierraleonesa (1964–2022)",STN:"dobras santotomenses|dobra santotomense",SZL:"lilangenis esuatiníes|lilangeni esuatiní",THB:"bats tailandeses|bat tailandés",TOP:"paangas tonganos|paanga tongano",UAH:"grivnas ucranianas|grivna ucraniana",UZS:"sums uzbekos|sum uzbeko",VND:"dongs vietnamitas|dong vietnamita",VUV:"vatus vanuatenses|vatu vanuatense",WST:"talas samoanos|tala samoano",XCG:"florines caribeños|florín caribeño",ZAR:"rands sudafricanos|rand sudafricano"},
zoneNames:{Kazakhstan:"hora de Kazajistán",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"Europe/Uzhgorod":0,"Europe/Zaporozhye":0}},
es_419:{
compact:{long:0},
currencyNames:{SLE:"leones|leone",SLL:"leones (1964—2022)|leone (1964—2022)"},
zoneNames:{Macquarie:0}},
es_MX:{
compact:{long:0},
currencyNames:{BDT:0,KGS:0,KHR:0,LAK:0,STN:0,VND:0,AMD:0},
zoneNames:{Macquarie:0}},
es_PA:{
"skeletons-chinese":{yMd:""}},
es_US:{
currencyNames:{BDT:0,LAK:0,VND:0},
zoneNames:{Macquarie:0}}}
