export default {
yue:{
gregorian:{glue:0},
buddhist:{glue:["{1}{0}","{1} {0}","{1} {0}","{1} {0}"]},
roc:{glue:["{1}{0}","{1} {0}","{1} {0}","{1} {0}"]},
persian:{glue:["{1}{0}","{1} {0}","{1} {0}","{1} {0}"]},
islamic:{glue:["{1}{0}","{1} {0}","{1} {0}","{1} {0}"]},
hebrew:{glue:["{1}{0}","{1} {0}","{1} {0}","{1} {0}"]},
coptic:{glue:["{1}{0}","{1} {0}","{1} {0}","{1} {0}"]},
ethiopic:{glue:["{1}{0}","{1} {0}","{1} {0}","{1} {0}"]},
indian:{glue:["{1}{0}","{1} {0}","{1} {0}","{1} {0}"]},
cities:{"Pacific/Kanton":0}},
yue_Hans:{
gregorian:{glue:0},
cities:{"Pacific/Kanton":0}}}
