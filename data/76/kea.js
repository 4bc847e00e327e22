export default {
kea:{
zoneNames:{Mexico_Northwest:0}}}
