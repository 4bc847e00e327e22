export default {
ksh:{
"skeletons-chinese":{yMd:0},
cities:{"Europe/Uzhgorod":0,"Europe/Zaporozhye":0}}}
