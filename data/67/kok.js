export default {
kok:{
gregorian:{"months.abbreviated":["जानेवारी","फेब्रुवारी","मार्च","एप्रिल","मे","जून","जुलय","ऑगस्ट","सप्टेंबर","ऑक्टोबर","नोव्हेंबर","डिसेंबर"],"months.wide":["जानेवारी","फेब्रुवारी","मार्च","एप्रिल","मे","जून","जुलय","ऑगस्ट","सप्टेंबर","ऑक्टोबर","नोव्हेंबर","डिसेंबर"],"months.alone.wide":["जानेवारी","फेब्रुवारी","मार्च","एप्रिल","मे","जून","जुलय","ऑगस्ट","सप्टेंबर","ऑक्टोबर","नोव्हेंबर","डिसेंबर"],date:["EEEE d MMMM y","d MMMM y","dd-MM-y","d-M-yy"]},
buddhist:{date:["EEEE d MMMM y G","d MMMM y G","dd-MM-y G","d-M-y GGGGG"]},
japanese:{date:["EEEE d MMMM y G","d MMMM y G","dd-MM-y G","d-M-y GGGGG"]},
roc:{date:["EEEE d MMMM y G","d MMMM y G","dd-MM-y G","d-M-y GGGGG"]},
persian:{date:["EEEE d MMMM y G","d MMMM y G","dd-MM-y G","d-M-y GGGGG"]},
islamic:{date:["EEEE d MMMM y G","d MMMM y G","dd-MM-y G","d-M-y GGGGG"]},
hebrew:{date:["EEEE d MMMM y G","d MMMM y G","dd-MM-y G","d-M-y GGGGG"]},
coptic:{date:["EEEE d MMMM y G","d MMMM y G","dd-MM-y G","d-M-y GGGGG"]},
ethiopic:{date:["EEEE d MMMM y G","d MMMM y G","dd-MM-y G","d-M-y GGGGG"]},
indian:{date:["EEEE d MMMM y G","d MMMM y G","dd-MM-y G","d-M-y GGGGG"]},
currencySymbols:{PHP:0},
narrowCurrencySymbols:{BYN:0},
currencyNames:{LSL:0},
zoneNames:{Yukon:0},
countries:{CG:"काँगो - ब्राझाविला"},
measures:{furlong:null,ounce:null,stone:null,"furlong.short":null,"kilogram.short":{other:"{0} किलोग्राम"},"stone.short":null,grain:0,"grain.short":0},
words:{"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0}}}
