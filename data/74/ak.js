export default {
ak:{
skeletons:{Hm:0,Hms:0,M:0,MMM:0,MMMMd:0,MMMd:0,d:0,ms:0,y:0},
"skeletons-generic":{y:"y"},
currencyNames:{SLE:"Leone",SLL:"Leone (1964—2022)"},
countries:{IO:0}}}
