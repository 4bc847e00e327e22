export default {
ta:{
gregorian:{"periods.narrow":{afternoon1:"மதி.",afternoon2:"பிற்.",evening1:"மா.",evening2:"அந்தி மா.",midnight:"நள்.",morning1:"காலை",morning2:"கா.",night1:"இர.",noon:"நண்."}},
roc:{"eras.wide":["R.O.C. -க்கு முன்பு","ROC"],"eras.abbreviated":["ROCக்கு முன்","ROC"],"eras.narrow":["ROCக்கு முன்","ROC"]},
skeletons:{MMMd:0},
"skeletons-generic":{MMMd:"d MMM"},
appended:{H:"{0} ('மணிநேரம்': {1})"},
compact:{currency:["¤0ஆ","","","¤0மி","","","¤0பி","","","¤0டி","",""]},
currencyNames:{XCG:"கரீபியன் கில்டர்",ZWG:"ஜிம்பாப்வே தங்கம்"},
zoneNames:{Africa_Western:"மேற்கு ஆப்பிரிக்க நேரம்",Hawaii:"ஹவாய்-அலேஷியன் நிலையான நேரம்",Taipei:"தாய்பே நிலையான நேரம்|தாய்பே பகலொளி நேரம்|தைவான் நேரம்",Turkey:"துருக்கி தர நேரம்|துருக்கி கோடை நேரம்|துருக்கி நேரம்"},
cities:{"America/Coyhaique":"கொயாய்கே","Pacific/Enderbury":"கேன்டன்","Pacific/Kanton":0},
countries:{AE:"ஐக்கிய அரபு அமீரகம்",CQ:"சார்க்",JM:"ஜமைக்கா",MM:"மியான்மர் (பர்மா)"},
measures:{chain:null,"inch.short":{},"chain.short":null,"mile.short":{one:"{0} mi",other:"{0} mi"},"kilogram.short":{one:"{0} kg",other:"{0} kg"},"ounce.short":{one:"{0} oz",other:"{0} oz"},"pound.short":{one:"{0} lb",other:"{0} பவு."}},
words:{hour:{one:"{0} ம.",other:"{0} ம."},minute:{one:"{0} நிமி.",other:"{0} நிமிடங்கள்"}}}}
