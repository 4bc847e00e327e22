export default {
sr:{
gregorian:{"periods.wide":0},
skeletons:{Bh:0,EHm:0,EHms:0,H:0,Hm:0,Hms:0,Hmsv:0,Hmv:0,M:0,MMM:0,d:0,ms:0},
"skeletons-generic":{E:"~ccc"},
currencyNames:{SLE:"сијералеонских леона|сијералеонски леоне|сијералеонска леона",SLL:"сијералеонских леона (1964—2022)|сијералеонски леоне (1964—2022)|сијералеонска леона (1964—2022)"},
cities:{"America/Ciudad_Juarez":"Сиудад Хуарез"},
measures:{inch:null,"millimeter.short":null,"centimeter.short":null,"meter.short":{},"kilometer.short":null,"foot.short":null,"furlong.short":{},"mile.short":{},"gram.short":{},"kilogram.short":null,"ton.short":null,"ounce.short":null,"pound.short":null},
words:{"kilobyte.short":0,"megabyte.short":0,"gigabyte.short":0,"terabyte.short":0,"petabyte.short":0}},
sr_Cyrl_BA:{
gregorian:{"markers.narrow":["прије подне","по подне"]},
measures:{inch:0,"millimeter.short":0,"centimeter.short":0,"kilometer.short":0,"foot.short":0,"kilogram.short":0,"ton.short":0,"ounce.short":0,"pound.short":0}},
sr_Cyrl_ME:{
gregorian:{"markers.narrow":["прије подне","по подне"]},
cities:{"America/Ciudad_Juarez":"Siudad Huarez"}},
sr_Latn:{
gregorian:{"periods.wide":0},
skeletons:{Bh:0,EHm:0,EHms:0,H:0,Hm:0,Hms:0,Hmsv:0,Hmv:0,M:0,MMM:0,d:0,ms:0},
"skeletons-generic":{E:"~ccc"},
currencyNames:{SLE:"sijeraleonskih leona|sijeraleonski leone|sijeraleonska leona",SLL:"sijeraleonskih leona (1964—2022)|sijeraleonski leone (1964—2022)|sijeraleonska leona (1964—2022)"},
cities:{"America/Ciudad_Juarez":"Siudad Huarez","Africa/Sao_Tome":null,"America/Merida":null,"Indian/Reunion":null},
measures:{inch:null,"millimeter.short":null,"centimeter.short":null,"meter.short":{},"kilometer.short":null,"foot.short":null,"furlong.short":{},"mile.short":{},"gram.short":{},"kilogram.short":null,"ton.short":null,"ounce.short":null,"pound.short":null},
words:{"kilobyte.short":0,"megabyte.short":0,"gigabyte.short":0,"terabyte.short":0,"petabyte.short":0}},
sr_Latn_BA:{
gregorian:{"markers.narrow":["prije podne","po podne"]},
measures:{inch:0,"millimeter.short":0,"centimeter.short":0,"kilometer.short":0,"foot.short":0,"kilogram.short":0,"ton.short":0,"ounce.short":0,"pound.short":0}},
sr_Latn_ME:{
gregorian:{"markers.narrow":["prije podne","po podne"]}}}
