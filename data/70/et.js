export default {
et:{
gregorian:{"days.wide":["Pühapäev","Esmaspäev","Teisipäev","Kolmapäev","Neljapäev","Reede","Laupäev"],"days.alone.wide":["Pühapäev","Esmaspäev","Teisipäev","Kolmapäev","Neljapäev","Reede","Laupäev"],glue:0,clocks:0},
buddhist:{glue:["{1}, 'kell' {0}","{1}, 'kell' {0}","{1} {0}","{1} {0}"]},
japanese:{glue:["{1}, 'kell' {0}","{1}, 'kell' {0}","{1} {0}","{1} {0}"]},
roc:{glue:["{1}, 'kell' {0}","{1}, 'kell' {0}","{1} {0}","{1} {0}"]},
persian:{glue:["{1}, 'kell' {0}","{1}, 'kell' {0}","{1} {0}","{1} {0}"]},
islamic:{glue:["{1}, 'kell' {0}","{1}, 'kell' {0}","{1} {0}","{1} {0}"]},
hebrew:{glue:["{1}, 'kell' {0}","{1}, 'kell' {0}","{1} {0}","{1} {0}"]},
coptic:{glue:["{1}, 'kell' {0}","{1}, 'kell' {0}","{1} {0}","{1} {0}"]},
ethiopic:{glue:["{1}, 'kell' {0}","{1}, 'kell' {0}","{1} {0}","{1} {0}"]},
indian:{glue:["{1}, 'kell' {0}","{1}, 'kell' {0}","{1} {0}","{1} {0}"]}}}
