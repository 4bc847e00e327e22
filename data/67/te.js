export default {
te:{
"skeletons-chinese":{GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E"},
currencySymbols:{PHP:0},
narrowCurrencySymbols:{BYN:0},
currencyNames:{AFN:"ఆఫ్ఘాన్ ఆఫ్ఘాని",CNH:"చైనీస్ యూవాన్ (ఆఫ్‌షోర్)",INR:"రూపాయలు|రూపాయి",LSL:"లెసోధో లోటి",MAD:"మోరోకన్ దిర్హుమ్‌లు|మోరోకన్ దిర్హుమ్"},
zoneNames:{India:"భారతదేశ సమయం|||IST",Norfolk:"నార్ఫోక్ దీవి ప్రామాణిక సమయం|నార్ఫోక్ దీవి వేసవి సమయం|నార్ఫోక్ దీవి సమయం",Yukon:0},
measures:{furlong:null,"furlong.short":null,grain:0,"grain.short":0},
words:{"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0}}}
