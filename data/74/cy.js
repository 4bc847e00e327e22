export default {
cy:{
gregorian:{"periods.wide":0},
skeletons:{Bh:0,Bhm:0,Bhms:0,E:0,EBhm:0,EBhms:0,Ed:0,H:0,Hm:0,Hms:0,Hmsv:0,Hmv:0,M:0,MMM:0,MMMMd:0,d:0,ms:0,y:0},
"skeletons-generic":{EHm:"~E HH:mm",EHms:"~E HH:mm:ss",yyyyM:0,yyyyMEd:0,yyyyMMMM:0,yyyyMd:0},
"skeletons-chinese":{yyyyM:0,yyyyMEd:0,yyyyMMMM:0,yyyyMd:0},
compact:{long:["few=0K|many=0K|0 mil|two=0K","few=00K|many=00K|00 mil|two=00K|zero=00K","","0 miliwn","","","0 biliwn","","","0 triliwn","","one=000T|000 triliwn"]},
currencyNames:{SLE:"leone Sierra Leone",SLL:"leone Sierra Leone (1964—2022)",CSD:0,ESP:0,GRD:0,GWE:0,HRD:0,ITL:0,LUC:0,LUL:0,MKN:0,MTL:0,MTP:0,PTE:0,SIT:0,UYI:0,YUD:0,YUM:0,YUN:0,YUR:0},
cities:{"America/Merida":null,"Africa/Sao_Tome":0,"America/Asuncion":0,"America/Cancun":0,"America/Curacao":0,"America/St_Barthelemy":0,"Indian/Reunion":0},
countries:{UN:"Y Cenhedloedd Unedig"},
measures:{inch:{},yard:null,grain:null,ounce:{},pound:{},"millimeter.short":null,"centimeter.short":null,"meter.short":{},"kilometer.short":null,"mile.short":{},"gram.short":{},"kilogram.short":null,"ton.short":null,"stone.short":{}},
words:{"kilobyte.short":0,"gigabyte.short":0,"terabyte.short":0,"petabyte.short":0}}}
