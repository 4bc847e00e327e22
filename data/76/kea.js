export default {
kea:{
"skeletons-chinese":{yMd:""},
zoneNames:{Mexico_Northwest:0}}}
