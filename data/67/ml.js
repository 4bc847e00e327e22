export default {
ml:{
currencySymbols:{PHP:0},
narrowCurrencySymbols:{BYN:0},
zoneNames:{Norfolk:"നോർഫാക്ക് ദ്വീപുകൾ സ്റ്റാൻഡേർഡ് സമയം|നോർഫാക്ക് ദ്വീപുകൾ ഡേലൈറ്റ് സമയം|നോർഫാക്ക് ദ്വീപുകൾ സമയം",Yukon:0},
countries:{MO:"മക്കാവു (SAR) ചൈന",SZ:"സ്വാസിലാന്റ്"},
measures:{grain:0,"grain.short":0},
words:{"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0}}}
