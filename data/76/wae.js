export default {
wae:{
"skeletons-chinese":{h:null}}}
