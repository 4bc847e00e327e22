export default {
nqo:{
zoneNames:{Africa_Western:"ߝߘߊ߬ߝߌ߲߬ߠߊ߫ ߕߟߋ߬ߓߋ ߕߎ߬ߡߊ߬ߙߋ߲",Hawaii:"ߤߥߊߦ - ߊߟߋߦߎߕߌߦߊ߲߫ ߕߎ߬ߡߘߊ߬ ߛߎߡߊ߲ߘߊ߲ߕߊ"},
cities:{"Pacific/Enderbury":"ߞߊ߲ߕߐ߲߫","Pacific/Kanton":0},
measures:{chain:null,"chain.short":null}}}
