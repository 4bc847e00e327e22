export default {
so:{
gregorian:{"days.alone.short":["Axd","Isn","Tldo","Arbc","Khms","Jmc","Sbti"],"eras.abbreviated":["CH","CD"],date:["EEEE, MMMM dd, y","dd MMMM y","dd-MMM-y","dd/MM/yy"],glue:0},
buddhist:{glue:0},
japanese:{glue:0},
roc:{glue:0},
persian:{glue:0},
islamic:{"months.abbreviated":["Mux.","Saf.","Rab. I","Rab. II","Jum. I","Jum. II","Raj.","Sha.","Ram.","Shaw.","Dhuʻl-Q.","Dhuʻl-H."],"eras.abbreviated":["HD"],glue:0},
coptic:{glue:0},
ethiopic:{glue:0},
chinese:{glue:0},
currencyNames:{LSL:0},
zoneNames:{GMT:"Waqtiga Celceliska Giriinwij",Norfolk:"Waqtiga Caadiga Ah ee Noorfek Aylaan|Waqtiga Xagaaga ee Noorfek Aylaan|Waqtiga Noorfek Aylaan",Yukon:0},
cities:{"Atlantic/Madeira":"Madeera","Europe/Belgrade":"Bilgaraydh","Europe/Kiev":"Kiyf","Europe/Luxembourg":"Luksembaag","Europe/Madrid":"Maadriid","Europe/Vienna":"Fiyaana","Europe/Zagreb":"Sagreb","Europe/Zurich":"Surij"},
countries:{AE:"Imaaraadka Carabta ee Midoobay",BD:"Bangladesh",BN:"Buruneeya",CR:"Kosta Riika",KN:"St. Kitts & Nefis",MM:"Miyanmar",MV:"Maaldiqeen",MY:"Malaysia",PG:"Babua Niyuu Gini",PM:"Saint Pierre and Miquelon",PS:"Falastiin Daanka galbeed iyo Qasa",SH:"Saint Helena",UZ:"Uusbakistaan",XA:"Shigshiga",ZZ:"Gobol aan la aqoonin amase aan saxnayn"},
measures:{grain:0,"grain.short":0}}}
