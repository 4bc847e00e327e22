export default {
mr:{
gregorian:{"markers.wide":["म.पू.","म.उ."],"markers.abbreviated":["म.पू.","म.उ."],"markers.narrow":["स","सं"]},
skeletons:{GyMd:0},
"skeletons-chinese":{GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E"},
currencySymbols:{PHP:0},
currencyNames:{CRC:"कोस्टा रिका कोलोन्स|कोस्टा रिका कोलोन"},
zoneNames:{Amazon:"अ‍ॅमेझॉन प्रमाण वेळ|अ‍ॅमेझॉन उन्हाळी वेळ|अॅमेझॉन वेळ",Europe_Further_Eastern:"अग्र-पौर्वात्य यूरोपीयन वेळ",Yukon:0},
cities:{"Europe/Isle_of_Man":"आइल ऑफ मॅन","Europe/Zurich":"झुरिच"},
countries:{CI:"आयव्हरी कोस्ट",IO:"ब्रिटिश हिंदी महासागर क्षेत्र",LV:"लात्विया"},
measures:{furlong:null,"furlong.short":null,grain:0,"grain.short":0},
words:{terabyte:{one:"{0} टेराबाइट",other:"{0} टेराबाइट"},"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0}}}
