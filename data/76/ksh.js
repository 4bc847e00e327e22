export default {
ksh:{
cities:{"Europe/Uzhgorod":0,"Europe/Zaporozhye":0}}}
