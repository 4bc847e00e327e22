export default {
hi:{
gregorian:{glue:["{1} को {0}","{1} को {0}","{1}, {0}","{1}, {0}"]},
chinese:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
cities:{"Pacific/Kanton":0},
countries:{CI:"कोट डी आइवर",CW:"क्यूरासाओ",TJ:"ताज़िकिस्तान"},
words:{month:{one:"{0} महीना",other:"{0} महीना"}}},
hi_Latn:{
gregorian:{"months.abbreviated":0,"days.abbreviated":0,"days.narrow":0,"days.short":0,"days.wide":0,"days.alone.narrow":0,"days.alone.short":0,"days.alone.wide":0,"days.alone.abbreviated":0,"markers.wide":0,"periods.wide":0,"markers.abbreviated":0,"periods.abbreviated":0,"periods.narrow":0,date:0,glue:0},
buddhist:{date:0},
roc:{date:0},
persian:{date:0},
islamic:{"months.abbreviated":0,"months.wide":0,"months.alone.abbreviated":0,"months.alone.wide":0,"eras.wide":0,"eras.abbreviated":0,"eras.narrow":0},
coptic:{date:0},
ethiopic:{date:0},
indian:{date:0},
chinese:{glue:0},
dangi:{glue:0},
numbers:{scientificFormat:0},
currencyNames:{CRC:0,ISK:0,NIO:0,RUB:0,STN:0,VES:0,ALL:0,LSL:0,XXX:0},
zoneNames:{"Pacific/Honolulu":0,America_Central:0,America_Eastern:0,America_Mountain:0,America_Pacific:0,Pierre_Miquelon:0,Reunion:0},
cities:{"Africa/Porto-Novo":0,"America/Blanc-Sablon":0,"America/St_Barthelemy":0,"Asia/Aqtau":0,"Africa/Sao_Tome":0,"America/Asuncion":0,"America/Curacao":0,"Antarctica/DumontDUrville":0,"Asia/Qostanay":0,"Asia/Saigon":0,"Europe/Uzhgorod":0,"Indian/Reunion":0,"Africa/Asmera":0,"America/Coral_Harbour":0,"Asia/Macau":0,"Atlantic/Faeroe":0,"Pacific/Ponape":0,"Pacific/Truk":0},
countries:{AX:0,BL:0,CI:0,CW:0,KN:0,LC:0,MF:0,PM:0,RE:0,SH:0,ST:0,UM:0,VC:0,VI:0,XB:0},
measures:{stone:0,"stone.short":0},
words:{now:0,year:0,"year.past":0,"year.future":0,"month.past":0,"month.future":0,day:0,"day.past":0,"day.future":0,hour:0,"hour.past":0,"hour.future":0,"minute.past":0,"minute.future":0,"second.past":0,"second.future":0},
rules:{cardinal:0,ordinal:0,hours:0},
about:{parent:0}},
hi_Latn_IN:{
about:{parent:0}}}
