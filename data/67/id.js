export default {
id:{
buddhist:{"eras.wide":0,"eras.abbreviated":0,"eras.narrow":0},
islamic:{"days.wide":0},
skeletons:{GyMd:0},
"skeletons-chinese":{GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E"},
appended:{H:"{0} ('Jam': {1})"},
currencySymbols:{PHP:0},
narrowCurrencySymbols:{BYN:0},
currencyNames:{CZK:"Koruna Cheska",DZD:"Dinar Algeria",KGS:"Som Kirgistan",KZT:"Tenge Kazakstan",PLN:"Polandia Zloty",TMT:"Manat Turkimenistan",XAF:"Franc CFA BEAC",XOF:"Franc CFA BCEAO"},
zoneNames:{Alaska:"Waktu Standar Alaska|Waktu Musim Panas Alaska|Waktu Alaska",America_Central:"Waktu Standar Tengah|Waktu Musim Panas Tengah|Waktu Tengah",America_Eastern:"Waktu Standar Timur|Waktu Musim Panas Timur|Waktu Timur",America_Mountain:"Waktu Standar Pegunungan|Waktu Musim Panas Pegunungan|Waktu Pegunungan",America_Pacific:"Waktu Standar Pasifik|Waktu Musim Panas Pasifik|Waktu Pasifik",Atlantic:"Waktu Standar Atlantik|Waktu Musim Panas Atlantik|Waktu Atlantik",Cuba:"Waktu Standar Kuba|Waktu Musim Panas Kuba|Waktu Kuba",Greenland_Eastern:"Waktu Standar Greenland Timur|Waktu Musim Panas Greenland Timur|Waktu Greenland Timur",Hawaii_Aleutian:"Waktu Standar Hawaii-Aleutian|Waktu Musim Panas Hawaii-Aleutian|Waktu Hawaii-Aleutian",Kyrgystan:"Waktu Kirghizia",Moscow:"Waktu Standar Moskwa|Waktu Musim Panas Moskwa|Waktu Moskwa",Newfoundland:"Waktu Standar Newfoundland|Waktu Musim Panas Newfoundland|Waktu Newfoundland",Norfolk:"Waktu Standar Kepulauan Norfolk|Waktu Musim Panas Kepulauan Norfolk|Waktu Kepulauan Norfolk",Pierre_Miquelon:"Waktu Standar Saint Pierre dan Miquelon|Waktu Musim Panas Saint Pierre dan Miquelon|Waktu Saint Pierre dan Miquelon",Yukon:0},
countries:{GL:"Grinlandia",KG:"Kirgistan",KZ:"Kazakstan",LY:"Libia",TD:"Cad",TF:"Wilayah Selatan Perancis",TM:"Turkimenistan",UM:"Kepulauan Terluar A.S."},
measures:{ton:{other:"{0} ton"},ounce:{other:"{0} ons"},pound:{other:"{0} pon"},stone:null,"ton.short":0},
words:{"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0}}}
