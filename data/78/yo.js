export default {
yo:{
skeletons:{GyM:"MM-y G",GyMEd:"E, d/M/y G",h:0},
"skeletons-generic":{GyM:"~G y-MM",GyMEd:"~G y-MM-dd, E",h:0},
compact:{currency:["¤0K","","","¤0M","","","¤0G","","","¤0T","",""]},
currencyNames:{XCG:"Owó ìlú Kùrásọ̀ àti Saint Mátìnì",ZWG:"Owó ìlú Sìnbábúwè"},
zoneNames:{Africa_Western:"Àkókò Ìwọ̀-Oòrùn Afírikà",Hawaii:"Àkókò Àfẹnukò Hawaii-Aleutian"},
countries:{CH:"Súwísìlanìdì",CQ:"Sáàkì",SO:"Sòmálíà"},
measures:{meter:null,chain:null,"chain.short":null}},
yo_BJ:{
currencyNames:{XCG:"Owó ìlú Kùrásɔ̀ àti Saint Mátìnì"},
zoneNames:{Africa_Western:"Àkókò Ìwɔ̀-Oòrùn Afírikà",Hawaii:"Àkókò Àfɛnukò Hawaii-Aleutian"},
countries:{CH:0},
measures:{meter:0},
words:{year:{other:"{0} ɔ̀dún"}}}}
