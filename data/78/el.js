export default {
el:{
gregorian:{clocks:["h:mm a","h:mm:ss a","h:mm:ss a v","HH:mm","HH:mm:ss","HH:mm:ss (vvvv)"]},
roc:{"eras.wide":["προ R.O.C.","ROC"],"eras.abbreviated":["προ R.O.C.","ROC"],"eras.narrow":["προ R.O.C.","ROC"]},
islamic:{"eras.wide":["Ε.Ε.","BH"],"eras.abbreviated":["Ε.Ε.","BH"],"eras.narrow":["Ε.Ε.","BH"]},
skeletons:{GyMEd:"E, dd-MM-y G",Hmsv:"HH:mm:ss (vvvv)",Hmv:"HH:mm (vvvv)",Hv:"HH'h' (vvvv)",h:0},
"skeletons-generic":{GyM:"MM-y G",hv:"h a (vvvv)"},
"skeletons-chinese":{Hv:"HH'h' v",hv:"h a v",h:0},
currencyNames:{XCG:"γκίλντες Καραϊβικής|γκίλντα Καραϊβικής",ZWG:"Χρυσός της Ζιμπάμπουε"},
zoneNames:{Acre:"Χειμερινή ώρα Άκρε|Θερινή ώρα Άκρε|Ώρα Άκρε",Africa_Western:"Ώρα Δυτικής Αφρικής",Hawaii:"Χειμερινή ώρα Χαβάης-Αλεούτιων Νήσων",Turkey:"Χειμερινή ώρα Τουρκίας|Θερινή ώρα Τουρκίας|Ώρα Τουρκίας",Yekaterinburg:"Χειμερινή ώρα Αικατερινούπολης|Θερινή ώρα Αικατερινούπολης|Ώρα Αικατερινούπολης"},
cities:{"America/Coyhaique":"Κοϊάικε","Pacific/Enderbury":"Καντών","Pacific/Kanton":0},
countries:{CQ:"Σαρκ"},
measures:{chain:null,"chain.short":null}}}
