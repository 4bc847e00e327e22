export default {
su:{
gregorian:{"months.abbreviated":["Jan","Péb","Mar","Apr","Méi","Jun","Jul","Ags","Sép","Okt","Nop","Dés"],"months.narrow":["J","P","M","A","M","J","J","A","S","O","N","D"],"months.wide":["Januari","Pébruari","Maret","April","Méi","Juni","Juli","Agustus","Séptémber","Oktober","Nopémber","Désémber"],"months.alone.narrow":["J","P","M","A","M","J","J","A","S","O","N","D"],"months.alone.wide":["Januari","Pébruari","Maret","April","Méi","Juni","Juli","Agustus","Séptémber","Oktober","Nopémber","Désémber"],"months.alone.abbreviated":["Jan","Péb","Mar","Apr","Méi","Jun","Jul","Ags","Sép","Okt","Nop","Dés"],"days.abbreviated":["Mng","Sen","Sal","Reb","Kem","Jum","Sap"],"days.narrow":["M","S","S","R","K","J","S"],"days.wide":["Minggu","Senén","Salasa","Rebo","Kemis","Jumaah","Saptu"],"days.short":["Mng","Sen","Sal","Reb","Kem","Jum","Sap"],"days.alone.abbreviated":["Mng","Sen","Sal","Reb","Kem","Jum","Sap"],"days.alone.narrow":["M","S","S","R","K","J","S"],"days.alone.wide":["Minggu","Senén","Salasa","Rebo","Kemis","Jumaah","Saptu"],"days.alone.short":["Mng","Sen","Sal","Reb","Kem","Jum","Sap"],"quarters.abbreviated":["K1","K2","K3","K4"],"quarters.wide":["kuartal ka-1","kuartal ka-2","kuartal ka-3","kuartal ka-4"],"quarters.alone.abbreviated":["K1","K2","K3","K4"],"quarters.alone.wide":["kuartal ka-1","kuartal ka-2","kuartal ka-3","kuartal-ka 4"],"eras.wide":["SM","M"],"eras.abbreviated":["SM","M"],"eras.narrow":["SM","M"],time:["H.mm.ss zzzz","H.mm.ss z","H.mm.ss","H.mm"],date:["EEEE, d MMMM y","d MMMM y","d MMM y","d/M/yy"],glue:["{1} 'jam' {0}","{1} 'jam' {0}","{1}, {0}","{1}, {0}"],clocks:["h.mm a","h.mm.ss a","h.mm.ss a v","HH.mm","HH.mm.ss","HH.mm.ss v"]},
buddhist:{date:["EEEE, d MMMM y G","d MMMM y G","d MMM y G","d/M/y GGGGG"]},
japanese:{date:["EEEE, d MMMM y G","d MMMM y G","d MMM y G","d/M/y GGGGG"]},
roc:{date:["EEEE, d MMMM y G","d MMMM y G","d MMM y G","d/M/y GGGGG"]},
persian:{"months.narrow":["1","2","3","4","5","6","7","8","9","10","11","12"],"months.alone.narrow":["1","2","3","4","5","6","7","8","9","10","11","12"],date:["EEEE, d MMMM y G","d MMMM y G","d MMM y G","d/M/y GGGGG"]},
islamic:{"months.narrow":["1","2","3","4","5","6","7","8","9","10","11","12"],"months.alone.narrow":["1","2","3","4","5","6","7","8","9","10","11","12"],date:["EEEE, d MMMM y G","d MMMM y G","d MMM y G","d/M/y GGGGG"]},
hebrew:{date:["EEEE, d MMMM y G","d MMMM y G","d MMM y G","d/M/y GGGGG"]},
coptic:{date:["EEEE, d MMMM y G","d MMMM y G","d MMM y G","d/M/y GGGGG"]},
ethiopic:{date:["EEEE, d MMMM y G","d MMMM y G","d MMM y G","d/M/y GGGGG"]},
indian:{"months.narrow":["1","2","3","4","5","6","7","8","9","10","11","12"],"months.alone.narrow":["1","2","3","4","5","6","7","8","9","10","11","12"],date:["EEEE, d MMMM y G","d MMMM y G","d MMM y G","d/M/y GGGGG"]},
numbers:{decimal:",",group:".",currencyFormat:"¤#,##0.00"},
currencySymbols:{IDR:"Rp",JPY:"¥",USD:"$"},
currencyNames:{BRL:"real Brasil",CNY:"yuan Tiongkok",EUR:"euro",GBP:"pound Inggris",IDR:"rupee Indonésia",INR:"rupee India",JPY:"yén Jepang",RUB:"rubel Rusia",USD:"dolar A.S.",XXX:"(mata uang teu dikenal)"},
zoneNames:{"Etc/UTC":"Waktu Universal Terkoordinasi|||UTC",America_Central:"Waktu Standar Tengah|Waktu Usum Panas Tengah|Waktu Tengah",America_Eastern:"Waktu Standar Wétan|Waktu Usum Panas Wétan|Waktu Wétan",America_Mountain:"Waktu Standar Pagunungan|Waktu Usum Panas Pagunungan|Waktu Pagunungan",America_Pacific:"Waktu Standar Pasifik|Waktu Usum Panas Pasifik|Waktu Pasifik",Atlantic:"Waktu Standar Atlantik|Waktu Usum Panas Atlantik|Waktu Atlantik",Colombia:"Waktu Standar Kolombia|Waktu Usum Panas Kolombia|Waktu Kolombia",Europe_Central:"Waktu Standar Éropa Tengah|Waktu Usum Panas Éropa Tengah|Waktu Éropa Tengah",Europe_Eastern:"Waktu Standar Éropa Timur|Waktu Usum Panas Éropa Timur|Waktu Éropa Timur",Europe_Western:"Waktu Standar Éropa Barat|Waktu Usum Panas Éropa Barat|Waktu Éropa Barat",GMT:"Waktu Greenwich",Galapagos:"Waktu Galapagos"},
cities:{"Etc/Unknown":"Kota Teu Dikenal"},
countries:{BR:"Brasil",CN:"Tiongkok",DE:"Jérman",FR:"Prancis",GB:"Britania Raya",ID:"Indonesia",IN:"India",IT:"Italia",JP:"Jepang",RU:"Rusia",US:"Amérika Sarikat",ZZ:"Wilayah Teu Dikenal"},
rules:{spellout:"%spellout-numbering-year:x.x: =0.0=;0: =%spellout-numbering=;%spellout-numbering:0: =%spellout-cardinal=;%spellout-cardinal:-x: mineus >>;x.x: << titik >>;0: nol;1: hiji;2: dua;3: tilu;4: opat;5: lima;6: genep;7: tujuh;8: dalapan;9: salapan;10: sapuluh;11: sabelas;12: >> belas;20: << puluh[ >>];100: <%%spellout-cardinal-large<ratus[ >>];1000: <%%spellout-cardinal-large<rebu[ >>];1000000: <%%spellout-cardinal-large<juta[ >>];1000000000: <%%spellout-cardinal-large<miliar[ >>];1000000000000: =#,##0=;%%spellout-cardinal-large:1: sa;2: =%spellout-cardinal= ;%spellout-ordinal:-x: mineus >>;x.x: =#,##0.0=;0: ka=%spellout-cardinal=;",hours:null},
about:{parent:"root"}},
su_ID:{
about:{parent:"su_Latn_ID",alias:true}},
su_Latn:{
about:{parent:"su"}},
su_Latn_ID:{
about:{parent:"su_Latn"}}}
