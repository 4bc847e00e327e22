export default {
he:{
islamic:{"eras.abbreviated":["שנת היג׳רה"],"eras.narrow":["שנת היג׳רה"]},
chinese:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
numbers:{accountingFormat:"#,##0.00 ¤",currencyFormat:"‏#,##0.00 ¤;‏-#,##0.00 ¤","arab.accountingFormat":null},
currencyNames:{IDR:"רופיה אינדונזית",LBP:"לירה לבנונית",MVR:"רופיה מלדיבית",PHP:"פזו פיליפיני",SYP:"לירה סורית",TRY:"לירה טורקית חדשה"},
cities:{"Africa/Lagos":"לגוס","America/North_Dakota/Beulah":"ביולה, צפון דקוטה","America/North_Dakota/Center":"סנטר, צפון דקוטה","America/North_Dakota/New_Salem":"ניו סיילם, צפון דקוטה","Antarctica/Casey":"קאסיי","Pacific/Kanton":0},
countries:{BW:"בוצוואנה",SL:"סיירה לאונה"},
measures:{ton:{many:"{0} טונות",one:"טון אחד",other:"{0} טונות",two:"שני טונות"}},
rules:{cardinal:{many:"v = 0 and n != 0..10 and n % 10 = 0",one:"i = 1 and v = 0",two:"i = 2 and v = 0"}}}}
