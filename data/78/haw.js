export default {
haw:{
zoneNames:{Hawaii:"|||HAST|HADT|HAT","Pacific/Honolulu":0},
measures:{chain:null}}}
