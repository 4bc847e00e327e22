export default {
pa:{
skeletons:{GyMd:0},
"skeletons-chinese":{GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E"},
currencySymbols:{PHP:0},
narrowCurrencySymbols:{BYN:0,RUR:0},
currencyNames:{ISK:"ਆਈਸਲੈਂਡੀ ਕਰੋਨਾ|ਆਈਸਲੈਂਡਿਕ ਕਰੌਨ",STN:"ਸਾਉ ਟੋਮੀ ਐਂਡ ਪ੍ਰਿੰਸਪੀ ਡੋਬਰਾ|ਸਾਉ ਟੋਮੀ ਅਤੇ ਪ੍ਰਿੰਸਪੀ ਡੋਬਰਾ",LSL:0},
zoneNames:{Norfolk:"ਨੋਰਫੌਕ ਆਈਲੈਂਡ ਮਿਆਰੀ ਵੇਲਾ|ਨੋਰਫੌਕ ਆਈਲੈਂਡ ਗਰਮੀਆਂ ਦਾ ਵੇਲਾ|ਨੋਰਫੌਕ ਆਈਲੈਂਡ ਵੇਲਾ",Yukon:0},
measures:{ton:{one:"{0} ਟਨ",other:"{0} ਟਨ"},"ton.short":{one:"{0} ਟਨ",other:"{0} ਟਨ"},grain:0,"grain.short":0},
words:{"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0}}}
