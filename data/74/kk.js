export default {
kk:{
gregorian:{"periods.wide":0},
islamic:{"months.alone.abbreviated":["Мұх.","Саф.","Раб. І","Раб. ІІ","Жум. І","Жум. ІІ","Радж.","Шағ.","Рам.","Шәу.","Зул-Қ.","Зул-Х."]},
skeletons:{E:0,EHm:0,EHms:0,Ed:0,H:0,Hm:0,Hms:0,Hmsv:0,Hmv:0,M:0,MMM:0,d:0,ms:0,y:0},
currencyNames:{SLE:"Сьерра-Леоне леонесі",SLL:"Сьерра-Леоне леонесі (1964—2022)"},
cities:{"America/Ciudad_Juarez":"Сьюдад-Хуарес"},
measures:{inch:null,foot:null,yard:null,furlong:null,mile:null,grain:null,pound:null,stone:null,"mile.short":{one:"{0} миль",other:"{0} миль"}}}}
