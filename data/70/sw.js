export default {
sw:{
gregorian:{glue:0,clocks:0},
skeletons:{Ehm:"E h:mm a",Ehms:"E h:mm:ss a",h:"h a",hm:"h:mm a",hms:"h:mm:ss a",hmsv:"h:mm:ss a v",hmv:"h:mm a v"},
"skeletons-chinese":{h:0,hm:0,hms:0},
cities:{"Europe/Kiev":0}},
sw_KE:{
buddhist:{glue:["{1} 'saa' {0}","{1} 'saa' {0}","{1}, {0}","{1}, {0}"]},
japanese:{glue:["{1} 'saa' {0}","{1} 'saa' {0}","{1}, {0}","{1}, {0}"]},
roc:{glue:["{1} 'saa' {0}","{1} 'saa' {0}","{1}, {0}","{1}, {0}"]},
persian:{glue:["{1} 'saa' {0}","{1} 'saa' {0}","{1}, {0}","{1}, {0}"]},
islamic:{glue:["{1} 'saa' {0}","{1} 'saa' {0}","{1}, {0}","{1}, {0}"]},
hebrew:{glue:["{1} 'saa' {0}","{1} 'saa' {0}","{1}, {0}","{1}, {0}"]},
coptic:{glue:["{1} 'saa' {0}","{1} 'saa' {0}","{1}, {0}","{1}, {0}"]},
ethiopic:{glue:["{1} 'saa' {0}","{1} 'saa' {0}","{1}, {0}","{1}, {0}"]},
indian:{glue:["{1} 'saa' {0}","{1} 'saa' {0}","{1}, {0}","{1}, {0}"]},
zoneNames:{"Etc/UTC":"Saa ya Ulimwenguni|||UTC",Myanmar:"Saa za Myama",Uruguay:"Saa za Wastani za Urugwai|Saa za Majira ya Joto za Urugwai|Saa za Uruagwai",Africa_Western:0,Amazon:0,Armenia:0,Azores:0,Choibalsan:0,Europe_Central:0,Europe_Eastern:0,Europe_Western:0,Greenland_Eastern:0,Hong_Kong:0,Hovd:0,Irkutsk:0,Krasnoyarsk:0,Magadan:0,Mauritius:0,Moscow:0,Norfolk:0,Novosibirsk:0,Omsk:0,Peru:0,Philippines:0,Sakhalin:0,Samoa:0,Tonga:0,Vanuatu:0,Vladivostok:0,Volgograd:0,Yakutsk:0,Yekaterinburg:0},
cities:{"America/Barbados":"Babadosi","America/Martinique":"Matinikiu","America/Port-au-Prince":"Bandari ya au-Prince","Antarctica/Macquarie":"Makwuarie","Atlantic/Bermuda":"Bamuda","America/Curacao":0,"America/Puerto_Rico":0},
countries:{GL:"Grinilandi",GS:"Visiwa vya Jojia ya Kusini na Sandwich ya Kusini",KY:"Visiwa vya Kaimani",MQ:"Martiniki",PR:"Puetoriko",SR:"Surinamu",XA:"Kiinitoni cha kigeni",XB:"Pseudo-Bidi",AG:0,BB:0,BS:0,CW:0,GT:0,PM:0,QO:0,SV:0,ZZ:0},
gregorian:{glue:0},
skeletons:{GyMd:0},
"skeletons-generic":{GyMd:0}}}
