export default {
tl:{
rules:{hours:null,noon:null},
about:{parent:"fil",alias:true}},
tl_PH:{
rules:{hours:null,noon:null},
about:{parent:"fil_PH",alias:true}}}
