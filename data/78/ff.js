export default {
ff_Adlm:{
islamic:{"eras.wide":["𞤇𞤊","BH"],"eras.abbreviated":["𞤇𞤊","BH"],"eras.narrow":["𞤇𞤊","BH"]},
coptic:{"eras.wide":["","𞤩𞤢𞥄𞤱𞤮 𞤁𞤢𞤴𞤢𞤳𞤭𞤤𞤼𞤭𞤴𞤢𞥄𞤲"],"eras.abbreviated":["","𞤇𞤁"],"eras.narrow":["","𞤇𞤁"]},
compact:{currency:["¤ 0𞤓","","","¤ 0𞤁","","","¤ 0𞤁𞤶","","","¤ 0𞤚","",""]},
zoneNames:{Africa_Western:"𞤑𞤭𞤶𞤮𞥅𞤪𞤫 𞤖𞤭𞥅𞤪𞤲𞤢𞥄𞤲𞤺𞤫 𞤀𞤬𞤪𞤭𞤳𞤢𞥄",Hawaii:"𞤑𞤭𞤶𞤮𞥅𞤪𞤫 𞤖𞤢𞤱𞤪𞤵𞤲𞥋𞤣𞤫 𞤖𞤢𞤱𞤢𞥄𞤴𞤭𞥅-𞤀𞤤𞤮𞤧𞤭𞤴𞤢𞤲","Pacific/Honolulu":0},
cities:{"Pacific/Enderbury":"𞤑𞤢𞤲𞤼𞤮𞤲","Pacific/Kanton":0},
measures:{chain:null,"chain.short":null},
"ethiopic-amete-alem":{"eras.wide":0,"eras.abbreviated":0,"eras.narrow":0}}}
