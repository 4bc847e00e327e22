export default {
ksh:{
"skeletons-chinese":{yMd:""},
cities:{"Europe/Uzhgorod":0,"Europe/Zaporozhye":0}}}
