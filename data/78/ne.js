export default {
ne:{
skeletons:{GyM:"M/y G",GyMEd:"E, M/d/y G"},
"skeletons-generic":{GyM:"~G y-MM",GyMEd:"~G y-MM-dd, E"},
compact:{"‰":0},
currencyNames:{XCG:"क्यारिबियन गिल्ड|क्यारिबियन गिल्डर",ZWG:"जिम्बाबेली सुन"},
zoneNames:{Africa_Western:"पश्चिम अफ्रिकी समय",Hawaii:"हवाई-एलुटियन मानक समय"},
cities:{"America/Coyhaique":"कोहाक्व","Pacific/Enderbury":"कान्टोन","Pacific/Kanton":0},
countries:{CQ:"सार्क"},
measures:{foot:{one:"{0} फुट",other:"{0}फिट"},chain:null,"millimeter.short":{one:"{0}मि.मि.",other:"{0}मि.मि."},"chain.short":null},
words:{petabyte:{one:"{0} पिटाबाइट",other:"{0} पिटाबाइट"},"petabyte.short":{one:"{0} PB",other:"{0} पिटा"}}}}
