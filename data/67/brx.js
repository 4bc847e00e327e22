export default {
brx:{
"skeletons-chinese":{GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E"},
measures:{grain:0}}}
