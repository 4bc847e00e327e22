export default {
ta:{
buddhist:{glue:["{1} அன்று {0}","{1} {0}","{1}, {0}","{1}, {0}"]},
japanese:{glue:["{1} அன்று {0}","{1} {0}","{1}, {0}","{1}, {0}"]},
roc:{glue:["{1} அன்று {0}","{1} {0}","{1}, {0}","{1}, {0}"]},
persian:{glue:["{1} அன்று {0}","{1} {0}","{1}, {0}","{1}, {0}"]},
islamic:{glue:["{1} அன்று {0}","{1} {0}","{1}, {0}","{1}, {0}"]},
hebrew:{glue:["{1} அன்று {0}","{1} {0}","{1}, {0}","{1}, {0}"]},
coptic:{glue:["{1} அன்று {0}","{1} {0}","{1}, {0}","{1}, {0}"]},
ethiopic:{glue:["{1} அன்று {0}","{1} {0}","{1}, {0}","{1}, {0}"]},
indian:{glue:["{1} அன்று {0}","{1} {0}","{1}, {0}","{1}, {0}"]},
chinese:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
skeletons:{GyMd:0},
"skeletons-generic":{GyMd:0},
numbers:{currencyFormat:"¤ #,##,##0.00","tamldec.currencyFormat":0},
cities:{"Pacific/Kanton":0},
countries:{SA:"சவூதி அரேபியா"},
measures:{ton:{one:"{0} டன்",other:"{0} டன்"},grain:{one:"{0} கிரைன்",other:"{0} கிரைன்"}}},
ta_MY:{
numbers:{"tamldec.currencyFormat":"¤ #,##,##0.00"}},
ta_SG:{
numbers:{"tamldec.currencyFormat":"¤ #,##,##0.00"}}}
