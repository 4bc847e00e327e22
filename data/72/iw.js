export default {
iw:{
rules:{hours:null},
about:{parent:"he",alias:true}},
iw_IL:{
rules:{hours:null},
about:{parent:"he_IL",alias:true}}}
