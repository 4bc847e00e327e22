export default {
mo:{
rules:{hours:null,noon:null},
about:{parent:"ro",alias:true}}}
