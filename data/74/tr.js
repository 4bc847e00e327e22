export default {
tr:{
gregorian:{"periods.wide":0},
skeletons:{MMMEd:"d MMM E",E:0,EHm:0,EHms:0,Gy:0,H:0,Hm:0,Hms:0,Hmsv:0,Hmv:0,M:0,MMM:0,d:0,ms:0,y:0,yQQQ:0,yQQQQ:0},
"skeletons-generic":{MMMEd:0,y:0,yyyy:0},
"skeletons-chinese":{Gy:0,y:0,yyyy:0},
currencyNames:{SLE:"Sierra Leone leonesi",SLL:"Sierra Leone leonesi (1964–2022)"},
cities:{"America/Bahia_Banderas":null,"America/Cancun":null,"America/Merida":null,"America/Asuncion":0,"America/Curacao":0},
countries:{CV:"Cabo Verde"},
measures:{inch:{},foot:{},mile:null,grain:null,"millimeter.short":null,"centimeter.short":null,"meter.short":{},"kilometer.short":null,"yard.short":{},"furlong.short":{},"gram.short":null,"kilogram.short":null,"ounce.short":null,"pound.short":{},"stone.short":{}},
words:{"kilobyte.short":0,"megabyte.short":0,"gigabyte.short":0,"terabyte.short":0,"petabyte.short":0}}}
