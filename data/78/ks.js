export default {
ks:{
zoneNames:{Africa_Western:"مغربی افریٖقا ٹایِم",Hawaii:"حَواے اؠلیوٗٹِیَن سٹینڑاڑ ٹایِم",Turkey:"تُرکی سٹینڑاڑ ٹایِم|تُرکی سَمَر ٹایِم|تُرکی ٹایِم"},
cities:{"Pacific/Enderbury":0},
measures:{chain:null}},
ks_Deva:{
measures:{chain:null}}}
