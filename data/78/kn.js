export default {
kn:{
"skeletons-generic":{GyMEd:"E, M/d/y G"},
currencyNames:{XCG:"ಕೆರೆಬಿಯನ್ ಗಿಲ್ಡರ್‌ಗಳು|ಕೆರೆಬಿಯನ್ ಗಿಲ್ಡರ್",ZWG:"ಜಿಂಬಾಬ್ವಿಯನ್ ಗೋಲ್ಡ್"},
zoneNames:{Africa_Western:"ಪಶ್ಚಿಮ ಆಫ್ರಿಕಾ ಸಮಯ",Hawaii:"ಹವಾಯಿ-ಅಲ್ಯುಟಿಯನ್ ಪ್ರಮಾಣಿತ ಸಮಯ"},
cities:{"America/Coyhaique":"ಕೊಯಯ್ಕಿ","Pacific/Enderbury":"ಕ್ಯಾಂಟನ್ ಐಲ್ಯಾಂಡ್","Pacific/Kanton":0},
countries:{CQ:"ಸಾರ್ಕ್"},
measures:{chain:null,"chain.short":null},
words:{year:{one:"{0} ವರ್ಷ",other:"{0} ವರ್ಷಗಳು"},hour:{one:"{0} ಗಂಟೆ",other:"{0} ಗಂಟೆಗಳು"}}}}
