export default {
kea:{
"skeletons-chinese":{yMd:0},
zoneNames:{Mexico_Northwest:0}}}
