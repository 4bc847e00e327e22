export default {
sat:{
zoneNames:{Alaska:0,Amazon:0,Argentina:0,Argentina_Western:0},
compact:{currency:0}}}
