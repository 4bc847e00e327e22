export default {
gsw:{
cities:{"Europe/Uzhgorod":0,"Europe/Zaporozhye":0}}}
