export default {
wo:{
skeletons:{GyMd:0},
"skeletons-generic":{GyMd:0},
"skeletons-chinese":{GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E"},
appended:{H:"{0} ('waxtu': {1})"},
words:{now:0,"year.past":0,"year.future":0,"month.past":0,"month.future":0,"day.past":0,"day.future":0,"hour.past":0,"hour.future":0,"minute.past":0,"minute.future":0,"second.past":0,"second.future":0}}}
