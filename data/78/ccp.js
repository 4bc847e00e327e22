export default {
ccp:{
islamic:{"eras.wide":["𑄡𑄪𑄇𑄴","BH"],"eras.abbreviated":["𑄡𑄪𑄇𑄴","BH"],"eras.narrow":["𑄡𑄪𑄇𑄴","BH"]},
compact:{currency:["¤ 0K","","","¤ 0M","","","0G¤","","","0T¤","",""]},
zoneNames:{Africa_Western:"𑄛𑄧𑄏𑄨𑄟𑄬𑄘𑄨 𑄃𑄜𑄳𑄢𑄨𑄇 𑄃𑄧𑄇𑄴𑄖𑄧",Hawaii:"𑄦𑄧𑄃𑄮𑄠𑄭-𑄃𑄣𑄬𑄃𑄪𑄖𑄴 𑄟𑄚𑄧𑄇𑄴 𑄃𑄧𑄇𑄴𑄖𑄧"},
measures:{chain:null,"chain.short":null}}}
