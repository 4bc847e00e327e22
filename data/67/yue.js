export default {
yue:{
compact:{short:["0","0萬","","","","0億","","","","0兆","",""],long:["0","0萬","","","","0億","","","","0兆","",""],currency:["0","¤0萬","","","","¤0億","","","","¤0兆","",""]},
currencySymbols:{PHP:0},
zoneNames:{Yukon:0},
measures:{grain:0,"grain.short":0},
words:{"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0},
narrowCurrencySymbols:{BYN:0,RUR:0}},
yue_Hans:{
gregorian:{time:["zzzz ah:mm:ss","z ah:mm:ss","ah:mm:ss","ah:mm"]},
currencySymbols:{PHP:0},
zoneNames:{Yukon:0},
measures:{grain:0,"grain.short":0},
words:{"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0},
narrowCurrencySymbols:{BYN:0,RUR:0}}}
