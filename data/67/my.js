export default {
my:{
gregorian:{time:["zzzz HH:mm:ss","z HH:mm:ss","B HH:mm:ss","B H:mm"],date:["y၊ MMMM d၊ EEEE","y၊ d MMMM","y၊ MMM d","dd-MM-yy"]},
skeletons:{GyMMMEd:"G y၊ MMM d၊ E",GyMMMd:"G y၊ MMM d",MEd:"d/M၊ E",MMMEd:"MMM d၊ E",yMEd:"d/M/y၊ E",yMMMEd:"y၊ MMM d၊ E",yMMMd:"y၊ MMM d"},
"skeletons-chinese":{GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E"},
currencySymbols:{PHP:0},
narrowCurrencySymbols:{BYN:0},
currencyNames:{BBD:"ဘာဘေးဒီယန်း ဒေါ်လာ",XOF:"အနောက် အာဖရိက CFA ဖရန့်",XPF:"CFP ဖရန့်",LSL:0},
zoneNames:{Easter:"အီစတာကျွန်းစံတော်ချိန်|အီစတာကျွန်းနွေရာသီအချိန်|အီစတာကျွန်းအချိန်",Galapagos:"ဂါလားပါဂိုးစ်အချိန်",Noronha:"ဖာနန်ဒိုးဒီနိုးရိုးညာ စံတော်ချိန်|ဖာနန်ဒိုးဒီနိုးရိုးညာ နွေရာသီအချိန်|ဖာနန်ဒိုးဒီနိုးရိုးညာ အချိန်",Yukon:0},
countries:{LT:"လစ်သူယေးနီးယား"},
measures:{furlong:null,stone:null,"furlong.short":null,"stone.short":null,grain:0,"grain.short":0},
words:{"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0}}}
