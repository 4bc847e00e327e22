export default {
ee:{
gregorian:{"periods.wide":0,"periods.narrow":0},
skeletons:{E:0,H:0,Hm:0,Hms:0,M:0,MMM:0,d:0,y:0},
currencyNames:{SLE:"sierra leonega leone",SLL:"sierra leonega leone (1964—2022)"},
cities:{"America/Bahia_Banderas":null,"America/Cancun":null,"America/Merida":null},
countries:{IO:0}}}
