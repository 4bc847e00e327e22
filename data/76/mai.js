export default {
mai:{
gregorian:{"days.short":["रवि","सोम","मंगल","बुध","गुरु","शुक्र","शनि"],"days.alone.short":["रवि","सोम","मंगल","बुध","गुरु","शुक्र","शनि"]},
zoneNames:{Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"America/Nipigon":0,"America/Pangnirtung":0,"America/Rainy_River":0,"America/Thunder_Bay":0,"America/Yellowknife":0,"Asia/Choibalsan":0,"Europe/Uzhgorod":0,"Europe/Zaporozhye":0},
countries:{IO:"ब्रिटिश हिंद महासागरीय क्षेत्र"}}}
