export default {
in:{
rules:{hours:null,noon:null},
about:{parent:"id",alias:true}},
in_ID:{
rules:{hours:null,noon:null},
about:{parent:"id_ID",alias:true}}}
