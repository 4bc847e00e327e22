export default {
chr:{
chinese:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
cities:{"Pacific/Kanton":0}}}
