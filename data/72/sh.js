export default {
sh:{
rules:{hours:null,noon:null},
about:{parent:"sr_Latn",alias:true}},
sh_BA:{
rules:{hours:null,noon:null},
about:{parent:"sr_Latn_BA",alias:true}},
sh_CS:{
rules:{hours:null,noon:null},
about:{parent:"sr_Latn_RS",alias:true}},
sh_YU:{
rules:{hours:null,noon:null},
about:{parent:"sr_Latn_RS",alias:true}}}
