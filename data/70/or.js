export default {
or:{
buddhist:{glue:["{1} ରେ {0}","{1} ରେ {0}","{1}, {0}","{1}, {0}"]},
japanese:{glue:["{1} ରେ {0}","{1} ରେ {0}","{1}, {0}","{1}, {0}"]},
roc:{glue:["{1} ରେ {0}","{1} ରେ {0}","{1}, {0}","{1}, {0}"]},
persian:{glue:["{1} ରେ {0}","{1} ରେ {0}","{1}, {0}","{1}, {0}"]},
islamic:{glue:["{1} ରେ {0}","{1} ରେ {0}","{1}, {0}","{1}, {0}"]},
hebrew:{glue:["{1} ରେ {0}","{1} ରେ {0}","{1}, {0}","{1}, {0}"]},
coptic:{glue:["{1} ରେ {0}","{1} ରେ {0}","{1}, {0}","{1}, {0}"]},
ethiopic:{glue:["{1} ରେ {0}","{1} ରେ {0}","{1}, {0}","{1}, {0}"]},
indian:{glue:["{1} ରେ {0}","{1} ରେ {0}","{1}, {0}","{1}, {0}"],"months.abbreviated":0,"months.wide":0,"months.alone.abbreviated":0,"months.alone.wide":0,"eras.wide":0,"eras.abbreviated":0,"eras.narrow":0},
chinese:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
cities:{"Pacific/Kanton":0}}}
