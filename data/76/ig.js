export default {
ig:{
gregorian:{"months.wide":["Jenụwarị","Febrụwarị","Maachị","Epreel","Mee","Jun","Julaị","Ọgọọst","Septemba","Ọktoba","Novemba","Disemba"],"months.alone.wide":["Jenụwarị","Febrụwarị","Maachị","Epreel","Mee","Jun","Julaị","Ọgọọst","Septemba","Ọktoba","Novemba","Disemba"],"eras.abbreviated":["BC","AD"],"markers.abbreviated":["N’ụtụtụ","N’abalị"],"eras.narrow":["BC","AD"],"markers.narrow":["N’ụtụtụ","N’abalị"],"quarters.abbreviated":0,"quarters.alone.abbreviated":0},
appended:{s:0},
currencyNames:{PHP:"Ego Piso obodo Philippine"},
zoneNames:{Kazakhstan:"Oge Kazakhstan",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
countries:{AX:"Åland Islands",BJ:"Benin",BL:"St. Barthélemy",BV:"Bouvet Island",CA:"Canada",CQ:"Sark",DE:"Germany",DM:"Dominica",FK:"Falkland Islands",FO:"Faroe Islands",GF:"French Guiana",GS:"South Georgia & South Sandwich Islands",HT:"Haiti",IC:"Canary Islands",KM:"Comoros",KN:"St. Kitts & Nevis",KP:"North Korea",KY:"Cayman Islands",LC:"St. Lucia",MF:"St. Martin",MG:"Madagascar",MZ:"Mozambique",PF:"French Polynesia",PM:"St. Pierre & Miquelon",PS:"Mpaghara ndị Palestine",RU:"Russia",TC:"Turks & Caicos Islands",TR:"Türkiye",VC:"St. Vincent & Grenadines",VG:"British Virgin Islands",VI:"U.S. Virgin Islands",ZZ:"Mpaghara A na-amaghị"},
words:{year:{other:"{0} Ọtụtụ Afọ"},month:{other:"{0} Ọnwa"},day:{other:"{0} Ọtụtụ Ubochi"},hour:{other:"{0} Ọtụtụ awa"},minute:{other:"{0} nkeji"},second:{other:"{0} sekọnd"}}}}
