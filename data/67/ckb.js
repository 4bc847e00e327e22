export default {
ckb:{
"skeletons-chinese":{GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E"}},
ckb_IR:{
persian:{"months.wide":0,"months.abbreviated":0,"months.alone.abbreviated":0,"months.alone.wide":0}}}
