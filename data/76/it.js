export default {
it:{
numbers:{minimumGroupingDigits:"2"},
compact:{short:["0","0","0","0 Mln","","","0 Mld","","","0 Bln","",""],currency:["0","0","0","0 Mln ¤","","","0 Mld ¤","","","0 Bln ¤","",""]},
zoneNames:{Kazakhstan:"Ora del Kazakistan",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"Europe/Uzhgorod":0},
countries:{AS:"Samoa Americane",BQ:"Caraibi Olandesi",EH:"Sahara Occidentale",IO:"Territorio Britannico dell’Oceano Indiano",MP:"Isole Marianne Settentrionali",PF:"Polinesia Francese",PS:"Territori Palestinesi",TF:"Terre Australi Francesi"}}}
