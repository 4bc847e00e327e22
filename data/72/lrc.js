export default {
lrc:{
gregorian:{"months.abbreviated":["جانڤیە","فئڤریە","مارس","آڤریل","مئی","جوٙأن","جوٙلا","آگوست","سئپتامر","ئوکتوڤر","نوڤامر","دئسامر"],"months.wide":["جانڤیە","فئڤریە","مارس","آڤریل","مئی","جوٙأن","جوٙلا","آگوست","سئپتامر","ئوکتوڤر","نوڤامر","دئسامر"],"months.alone.abbreviated":["جانڤیە","فئڤریە","مارس","آڤریل","مئی","جوٙأن","جوٙلا","آگوست","سئپتامر","ئوکتوڤر","نوڤامر","دئسامر"],"months.alone.wide":["جانڤیە","فئڤریە","مارس","آڤریل","مئی","جوٙأن","جوٙلا","آگوست","سئپتامر","ئوکتوڤر","نوڤامر","دئسامر"],"quarters.alone.abbreviated":["چارأک أڤأل","Q2","Q3","Q4"],"quarters.alone.wide":["چارأک أڤأل","چارأک دویوم","چارأک سئیوم","چارأک چاروم"]},
chinese:{"months.abbreviated":["M01","M02","M03","M04","M05","M06","M07","M08","M09","M10","M11","M12"],"months.wide":["M01","M02","M03","M04","M05","M06","M07","M08","M09","M10","M11","M12"],"months.alone.abbreviated":["M01","M02","M03","M04","M05","M06","M07","M08","M09","M10","M11","M12"],"months.alone.wide":["M01","M02","M03","M04","M05","M06","M07","M08","M09","M10","M11","M12"]},
appended:{Q:"{0} ('چارأک': {1})",M:"{0} ('ما': {1})",w:"{0} ('ھأفتە': {1})",d:"{0} ('روٙز': {1})",H:"{0} ('ساأت': {1})",m:"{0} ('دئیقە': {1})",s:"{0} ('ثانیە': {1})"},
numbers:{default:"arabext",native:"arabext"},
currencySymbols:{IQD:"د.ع.‏"},
currencyNames:{BRL:"رئال بئرئزیل",CNY:"یوان چین",EUR:"یورو",GBP:"پوند بئریتانیا",INR:"روٙپیه هئن",IQD:"IQD",JPY:"یئن جاپوٙن",RUB:"روٙبل روٙسیه",XXX:"پیل نادیار"},
zoneNames:{America_Central:"گاٛت مینجاٛیی ئستاٛنداٛرد|روٙشنایی نئهادار روٙز|گاٛت مینجاٛیی"},
cities:{"Etc/Unknown":"نادیار"},
countries:{BR:"بئرئزیل",CN:"چین",DE:"آلمان",FR:"فأرانسە",GB:"بیریتانیا گأپ",IN:"ھئن",IT:"ئیتالیا",JP:"جاپوٙن",RU:"روٙسیە",US:"ڤولاتیا یأکاگئرتە",ZZ:"راساگە نادیار"},
measures:{millimeter:null,centimeter:null,meter:null,kilometer:null,inch:null,foot:null,yard:null,furlong:null,mile:null,gram:null,kilogram:null,ton:null,grain:null,ounce:null,pound:null,stone:null},
rules:{spellout:"%spellout-numbering-year:x.x: =0.0=;0: =%spellout-numbering=;%spellout-numbering:0: =%spellout-cardinal=;%spellout-cardinal:-x: منفی >>;x.x: << مومٱیز >>;0: صفر;1: یٱک;2: دۏ;3: ساٛ;4: چار;5: پنج;6: شٱش;7: هفت;8: هشت;9: نۏ;10: دٱ;11: یازدٱ;12: دۊۋازدٱ;13: سینزٱ;14: چاردٱ;15: پۊمزٱ;16: شۊمزٱ;17: هاٛبدٱ;18: هیژدٱ;19: نۊزدٱ;20: بیست[ و >>];30: سی[ و >>];40: چاٛهل[ و >>];50: پنجا[ و >>];60: شٱصد[ و >>];70: هفتاد[ و >>];80: هشتاد[ و >>];90: نٱۋد[ و >>];100: صد[ و >>];200: داٛۋیسد[ و >>];300: سیصد[ و >>];400: چارصد[ و >>];500: پۊمصد[ و >>];600: شٱشصد[ و >>];700: هفصد[ و >>];800: هشصد[ و >>];900: نۏصد[ و >>];1000: << هزار[ و >>];1000000: << ماٛلیۊن[ و >>];1000000000: << میلیارد[ و >>];1000000000000: << هزار میلیاد[ و >>];1000000000000000000: =#,##0=;",hours:null},
about:{parent:"root"}},
lrc_IQ:{
gregorian:{time:["h:mm:ss a zzzz","h:mm:ss a z","h:mm:ss a","h:mm a"]},
buddhist:{time:["HH:mm:ss zzzz","HH:mm:ss z","HH:mm:ss","HH:mm"]},
japanese:{time:["HH:mm:ss zzzz","HH:mm:ss z","HH:mm:ss","HH:mm"]},
roc:{time:["HH:mm:ss zzzz","HH:mm:ss z","HH:mm:ss","HH:mm"]},
persian:{time:["HH:mm:ss zzzz","HH:mm:ss z","HH:mm:ss","HH:mm"]},
islamic:{time:["HH:mm:ss zzzz","HH:mm:ss z","HH:mm:ss","HH:mm"]},
hebrew:{time:["HH:mm:ss zzzz","HH:mm:ss z","HH:mm:ss","HH:mm"]},
coptic:{time:["HH:mm:ss zzzz","HH:mm:ss z","HH:mm:ss","HH:mm"]},
ethiopic:{time:["HH:mm:ss zzzz","HH:mm:ss z","HH:mm:ss","HH:mm"]},
indian:{time:["HH:mm:ss zzzz","HH:mm:ss z","HH:mm:ss","HH:mm"]},
chinese:{time:["HH:mm:ss zzzz","HH:mm:ss z","HH:mm:ss","HH:mm"]},
about:{parent:"lrc"}},
lrc_IR:{
about:{parent:"lrc"}}}
