export default {
ars:{
rules:{hours:null},
about:{parent:"ar_SA",alias:true}}}
